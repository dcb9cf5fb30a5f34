import AdmZip from 'adm-zip';

/** A zip archive of `{ path: text }`. */
export function zipOf(files) {
  const zip = new AdmZip();
  for (const [name, content] of Object.entries(files)) zip.addFile(name, Buffer.from(content));
  return zip.toBuffer();
}

const cellOf = (cell) => (cell.startsWith('<') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`);

/** An .xlsx file of `{ sheet: rows }`. A cell is a text, or its own XML. A sheet named `hidden` is. */
export function workbookOf(sheets, { shared = '', styles = '', after = '' } = {}) {
  const names = Object.keys(sheets);
  const link = (id, type, target) => `<Relationship Id="${id}" Type="http://x/${type}" Target="${target}"/>`;
  const listed = names.map(
    (name, i) => `<sheet name="${name}" r:id="s${i}" state="${name === 'hidden' ? name : ''}"/>`,
  );
  const links = names.map((_, i) => link(`s${i}`, 'worksheet', `worksheets/${i}.xml`));
  links.push(link('t', 'sharedStrings', 'texts.xml'), link('f', 'styles', '/xl/styles.xml'));
  const sheetOf = (rows) => rows.map((cells) => `<row>${cells.map(cellOf).join('')}</row>`).join('');
  return zipOf({
    'xl/workbook.xml': `<workbook><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/texts.xml': `<sst>${shared}</sst>`,
    'xl/styles.xml': `<styleSheet>${styles}</styleSheet>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/${i}.xml`,
        `<worksheet><sheetData>${sheetOf(sheets[name])}</sheetData>${after}</worksheet>`,
      ]),
    ),
  });
}
