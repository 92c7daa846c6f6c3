import { fold, meansNothing, wordSet } from './text.js';

/** `mentionsCancelling` is for "Cancellation requested" or "Partly cancelled", which a person must judge. */
export type Status = 'live' | 'cancelled' | 'cancelledWithReason' | 'mentionsCancelling' | 'unknown';

const CANCELLED =
  'cancell?ed|cancel|canc|cxl|cxld|void|voided|deleted|withdrawn|storniert|storno|geloscht|annulliert|annulee?s?|cancelad[oa]s?|anulad[oa]s?|geannuleerd|vervallen|anulowan[eoya]|annullat[oaie]|cancellat[oaie]|stornat[oa]|iptal( edildi)?|已?取消|已?作废';
const IS_CANCELLED = new RegExp(`^(\\d+ )?(${CANCELLED})$`);
const WITH_REASON = new RegExp(
  `^(${CANCELLED}) (by|vom|von|durch|par|por|door|przez|dal?|kunde|customer|client|klant)\\b|^(order|shipment|customer|auftrag|kunde|commande|pedido) (${CANCELLED})$`,
);
const MENTIONS = /\b(cancel|storn(?!ow)|annul(?!ar)|anul(ad|ac|ow)|geannul|iptal|void(ed)?\b|cxl)|取消|作废/;

const LIVE =
  wordSet(`ok active live new open opened confirmed accepted approved booked planned scheduled released ready
  created entered ordered assigned allocated dispatched despatched loaded loading collected picked up pickup in transit
  progress process processing on the way route time shipped sent arrived delivered delivery done complete completed
  finished invoiced billed paid firm final actual available service use operational late delayed valid for to be out
  aktiv neu offen bestatigt angenommen gebucht geplant disponiert freigegeben bereit erfasst angelegt verladen geladen
  abgeholt unterwegs versendet versandt zugestellt geliefert ausgeliefert erledigt abgeschlossen abgerechnet fakturiert
  bearbeitung verfugbar actif nouveau nouvelle ouvert ouverte confirme confirmee valide validee planifie planifiee pret
  prete charge chargee enleve en cours expedie expediee livre livree termine terminee facture facturee activo activa nuevo
  abierto confirmado confirmada planificado programado cargado recogido transito curso enviado entregado entregada
  completado facturado actief nieuw bevestigd gepland ingepland gereed onderweg verzonden geleverd afgeleverd gelost
  afgerond gefactureerd aktywne aktywny nowe nowy otwarte potwierdzone przyjete zaplanowane zaladowane w drodze realizacji
  dostarczone zrealizowane zakonczone aktif yeni acik onaylandi onayli planlandi yuklendi yolda teslim edildi tamamlandi
  attivo nuovo aperto confermato confermata pianificato caricato ritirato corso spedito consegnato consegnata completato
  evaso fatturato 正常 有效 新建 已确认 已计划 待发货 已发货 运输中 已送达 已签收 已完成`);

/** What a cell of a status column says of its row. */
export function readStatus(text: string): Status {
  if (meansNothing(text)) return 'live';
  const words = fold(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
  if (IS_CANCELLED.test(words) && !text.includes('?')) return 'cancelled';
  if (WITH_REASON.test(words) && !/\?|\b(not|part\w*|nicht|teil\w*)\b/i.test(text))
    return 'cancelledWithReason';
  if (MENTIONS.test(words)) return 'mentionsCancelling';
  const said = words.replace(/^\d+ /, '').split(' ');
  const saysSomething = said.some((word) => !/^(in|on|the|to|be|for|out|up|en|w|time)$/.test(word));
  return (saysSomething || words === 'on time') && said.every((word) => LIVE.has(word)) ? 'live' : 'unknown';
}

/** Whether a remark speaks of cancelling. The first test spares most cells the folding. */
export function mentionsCancelling(text: string): boolean {
  return /canc|storn|anul|annul|[iİ]ptal|void|cxl|取消|作废/i.test(text) && MENTIONS.test(fold(text));
}
