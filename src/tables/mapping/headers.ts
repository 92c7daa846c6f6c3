// The usual headers of each field in English, German, French, Spanish and Dutch, without accents or capitals.
// Earlier ones win where a table has several.

const list = (text: string): string[] => text.split(/\s*,\s*/);

export const HEADERS = {
  ref: list(`reference, ref, order, order id, order no, order number, order ref, order reference, shipment,
    consignment, booking, job, waybill, load id, load no, auftrag, auftragsnummer, auftragsnr, referenz, sendung,
    sendungsnummer, sendungsnr, bestellnummer, bestellung, commande, expedition no, envoi, dossier, pedido,
    referencia, orden, envio, ordernummer, ordernr, opdracht, opdrachtnummer, referentie, zending,
    zendingnummer, id, no, nr, number, nummer, numero, customer reference`),
  carrier: list(
    `carrier, member, haulier, spediteur, spedition, frachtfuhrer, transporteur, transportista, vervoerder`,
  ),
  from: list(`from, origin, source, pickup, pick up, collection, loading, ship from, departure, start, orig, von,
    abholort, abholung, ladeort, beladeort, ladestelle, beladestelle, quelle, herkunft, ursprung, startort,
    abgangsort, abgang, versandort, de, origine, depart, enlevement, chargement, provenance, origen, desde,
    recogida, salida, carga, van, herkomst, oorsprong, vertrek, laadplaats, laadadres, laadlocatie, laden,
    ophaaladres, ophaalplaats, ophaallocatie, ophalen, bron`),
  to: list(`to, destination, dest, delivery, deliver to, ship to, drop off, drop, unloading, arrival, end, nach, ziel,
    zielort, lieferort, entladeort, abladeort, entladestelle, empfangsort, bestimmungsort, zustellort, zustellung,
    lieferung, vers, a, arrivee, livraison, dechargement, destino, hasta, hacia, entrega, llegada, descarga, naar,
    bestemming, aankomst, losplaats, losadres, loslocatie, lossen, afleveradres, levering`),
  ready:
    list(`ready, available, earliest, release, pickup, pick up, collection, loading, load, ship, departure, start,
    from, bereit, bereitstellung, abholbereit, verfugbar, verfugbarkeit, fruhestens, abholdatum, abholtermin,
    abholung, abholzeit, ladedatum, ladetermin, ladetag, ladezeit, versanddatum, startdatum, ab, pret, prete,
    disponible, disponibilite, dispo, au plus tot, enlevement, chargement, depart, debut, listo, disponibilidad,
    recogida, carga, salida, inicio, gereed, klaar, beschikbaar, vroegst, laaddatum, laadtijd, ophaaldatum,
    ophaaltijd, vertrekdatum, vanaf, laden, ophalen, date, datum, fecha`),
  due: list(`due, deadline, latest, deliver by, delivery, required, unloading, arrival, end, until, to, fallig,
    falligkeit, falligkeitsdatum, frist, lieferfrist, liefertermin, lieferdatum, liefertag, lieferzeit, termin,
    spatestens, zustelldatum, zustelltermin, zustellung, entladedatum, entladezeit, lieferung, enddatum, bis,
    echeance, limite, delai, au plus tard, livraison, dechargement, arrivee, fin, vencimiento, plazo, entrega,
    descarga, llegada, uiterlijk, uiterste, vervaldatum, leverdatum, levertijd, afleverdatum, losdatum, lostijd,
    einddatum, levering, lossen, tot`),
  volume:
    list(`volume, pallets, pallet, plts, qty, quantity, units, demand, volumen, paletten, palettenanzahl,
    stellplatze, menge, anzahl, palettes, quantite, qte, palets, pales, cantidad, aantal, hoeveelheid,
    palletplaatsen, weight, gewicht, bruttogewicht, poids, peso, kg, tonnes, tons, ldm, loading meters,
    loading metres, lademeter, laadmeters, cbm, m3, pieces, colli, colis, bultos, amount`),
  deviation:
    list(`deviation, dev, may rise by, surge, uncertainty, variation, variance, tolerance, abweichung, mengenabweichung,
    schwankung, mehrmenge, toleranz, ecart, incertitude, desviacion, variacion, afwijking, variatie, marge`),
  outsourceCost:
    list(`outsource, outsourcing, outsourced, subcontract, subcontracting, subcontractor cost, spot,
    third party cost, fremdvergabe, fremdvergabekosten, fremdkosten, outsourcingkosten, subunternehmerkosten,
    auslagerungskosten, sous traitance, affretement, externalisation, subcontratacion, externalizacion,
    uitbesteding, uitbestedingskosten, uitbesteden, charterkosten`),
  actual: list(`actual, actuals, shipped, delivered, realised, realized, final, ist, istmenge, istgewicht,
    tatsachlich, tatsachliche, reel, reelle, reels, realise, real, reales, werkelijk, werkelijke, gerealiseerd`),
  cancelled: list(`cancelled, canceled, storniert, storno, annule, annulee, cancelado, anulado, geannuleerd`),
  status: list(`status, state, statut, estado`),

  code: list(
    `code, id, terminal code, locode, key, no, nr, kurzel, kennung, nummer, codigo, clave, afkorting`,
  ),
  name: list(`name, city, town, terminal, depot, hub, location, site, place, stadt, ort, standort, bezeichnung, nom,
    ville, nombre, ciudad, localidad, naam, stad, plaats, locatie`),
  lat: list(`latitude, lat, breite, breitengrad, latitud, breedte, breedtegraad, y`),
  lon: list(`longitude, lon, lng, long, lange, langengrad, longitud, lengte, lengtegraad, x`),
  parkingCost: list(`parking, standing, parkkosten, standkosten, standgeld, stationnement, aparcamiento,
    estacionamiento, parkeerkosten`),
  storageCost: list(
    `storage, holding, lagerkosten, lagerung, stockage, almacenaje, almacenamiento, opslag, opslagkosten`,
  ),
  dockLimit: list(`dock limit, docks, dock, doors, bays, rampen, tore, quais, muelles, laaddocks, dokken`),

  distanceKm: list(
    `distance, km, dist, kilometres, kilometers, miles, entfernung, distanz, strecke, distancia, afstand`,
  ),
  periods: list(`periods, transit periods, perioden, periodes, periodos`),
  hours:
    list(`hours, transit hours, driving hours, driving time, travel time, stunden, fahrzeit, heures, horas, uren,
    rijtijd, reistijd`),
  fixedCost: list(`fixed cost, trip cost, cost per trip, fixkosten, kosten pro fahrt, cout fixe, coste fijo,
    costo fijo, vaste kosten, ritprijs, cost, price, rate, kosten, preis, cout, prix, coste, costo, precio, prijs`),
  unitCost:
    list(`unit cost, cost per unit, cost per pallet, variable cost, handling, stuckkosten, variable kosten,
    cout unitaire, cout variable, coste unitario, costo unitario, variabele kosten, kosten per eenheid`),
  closed: list(`closed, gesperrt, ferme, fermee, cerrado, gesloten`),

  vehicle:
    list(`vehicle type, name, type, vehicle, truck, fahrzeugtyp, fahrzeug, typ, bezeichnung, vehicule, nom,
    vehiculo, tipo, nombre, voertuigtype, voertuig, naam`),
  capacity:
    list(`capacity, payload, kapazitat, nutzlast, stellplatze, capacite, charge utile, capacidad, capaciteit,
    laadvermogen, pallets, paletten, palettes, palets`),
  count: list(
    `count, fleet, fleet size, vehicles, number, quantity, qty, available, anzahl, nombre, cantidad, aantal`,
  ),
  costFactor: list(
    `cost factor, factor, multiplier, kostenfaktor, faktor, facteur, coefficient, kostenfactor`,
  ),
};

const words = (text: string): Set<string> => new Set(text.split(/\s+/));
const LINKS = 'of the in per by at pro de du d des la le l en par del por van';
const IDENTIFIERS = 'id no nr n num number nummer numero code codigo name nom nombre naam';

/** Words that may stand beside a header without changing what it means, by the kind of its field. */
export const FILLERS = {
  text: words(`${LINKS} ${IDENTIFIERS} ref reference terminal depot hub city type typ tipo`),
  terminal:
    words(`${LINKS} ${IDENTIFIERS} terminal depot hub city town location place point site ort stadt standort
    lieu ville lugar ciudad punto plaats stad locatie`),
  time: words(`${LINKS} date time datetime day weekday period on from to until dt local utc datum zeit uhrzeit tag periode ab am bis
    jour heure fecha hora dia periodo dag tijd vanaf op pickup delivery livraison entrega earliest latest requested`),
  number:
    words(`${LINKS} total gross brut brutto bruto gesamt totaal cost costs price rate kosten cout coste costo unit
    units no nr nb n number count nombre numero anzahl aantal qty quantity volume menge quantite cantidad weight max
    planned nominal expected pallet pallets paletten palettes palets kg t m3 eur usd gbp pct percent deg h period`),
};
