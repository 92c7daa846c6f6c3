import { numberFormat, type NumberFormat } from './number-format.js';
import { isOn, walkXml } from './xml.js';

export interface CellStyle {
  format: NumberFormat;
  struck: boolean;
}

export const PLAIN_STYLE: CellStyle = { format: numberFormat(0), struck: false };

/** Each cell style of a workbook, by its index. */
export function readStyles(xml: string): CellStyle[] {
  const formats = new Map<number, NumberFormat>();
  const struckFonts: boolean[] = [];
  const styles: CellStyle[] = [];
  let list = '';
  walkXml(xml, {
    open(tag, attribute) {
      if (['numFmts', 'fonts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(tag)) list = tag;
      const id = Number(attribute('numFmtId'));
      if (tag === 'numFmt' && list === 'numFmts')
        formats.set(id, numberFormat(attribute('formatCode') ?? ''));
      if (tag === 'font' && list === 'fonts') struckFonts.push(false);
      if (tag === 'strike' && list === 'fonts')
        struckFonts[struckFonts.length - 1] = isOn(attribute('val') ?? '1');
      if (tag !== 'xf' || list !== 'cellXfs') return;
      const struck = struckFonts[Number(attribute('fontId') ?? 0)] ?? false;
      styles.push({ format: formats.get(id) ?? numberFormat(id), struck });
    },
  });
  return styles;
}
