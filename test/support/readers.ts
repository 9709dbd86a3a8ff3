// Packages that share no code with Rewall's writers, to read what it writes.

import { readFileSync } from 'node:fs';
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import { parse } from 'csv-parse/sync';
import DxfParser from 'dxf-parser';
import { extractTextItems, getDocumentProxy } from 'unpdf';

export const readCsv = (path) => parse(readFileSync(path), { bom: true, columns: true });

/** The root element. Throws unless the text is well formed. */
export function parseXml(text) {
  // The parser lets through the control characters that XML bars.
  if (/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text))
    throw new Error('The text has a character that XML bars.');
  return new DOMParser({ onError: stopUnlessReplacement }).parseFromString(text, 'text/xml').documentElement;
}

/** U+FFFD stands for a barred character on purpose. */
function stopUnlessReplacement(_level, message) {
  if (!message.includes('replacement character')) onWarningStopParsing();
}

/** The names of its elements, and all its text. */
export function readXml(path) {
  const root = parseXml(readFileSync(path, 'utf8'));
  const elements = [root, ...root.getElementsByTagName('*')];
  return { tags: [...new Set(elements.map(({ localName }) => localName))], text: root.textContent };
}

function areaOf(vertices) {
  const twice = vertices.reduce((sum, { x, y }, index) => {
    const next = vertices[(index + 1) % vertices.length];
    return sum + x * next.y - next.x * y;
  }, 0);
  return Math.abs(twice) / 2;
}

export function readDxf(path) {
  const { header, tables, entities } = new DxfParser().parseSync(readFileSync(path, 'utf8'));
  const all = (kind) => entities.filter(({ type }) => type === kind);
  return {
    units: header.$INSUNITS,
    undeclared: entities.map(({ layer }) => layer).filter((layer) => !tables.layer.layers[layer]),
    lines: all('LINE').map(({ layer, vertices: [from, to] }) => ({
      layer,
      from: [from.x, from.y],
      to: [to.x, to.y],
      length: Math.hypot(to.x - from.x, to.y - from.y),
    })),
    areas: Object.fromEntries(
      all('LWPOLYLINE')
        .filter(({ shape: isClosed }) => isClosed)
        .map(({ layer, vertices }) => [layer, areaOf(vertices)]),
    ),
    texts: all('TEXT').map(({ text }) => text),
  };
}

const openPdf = (path) => getDocumentProxy(new Uint8Array(readFileSync(path)));

/** The text of each page. */
export async function readPdf(path) {
  const { items } = await extractTextItems(await openPdf(path));
  return items.map((page) => page.map(({ str, hasEOL }) => str + (hasEOL ? '\n' : '')).join(''));
}

/** How far to the right any word reaches, as a share of the page's width. */
export async function pdfReach(path) {
  const pdf = await openPdf(path);
  const { width } = (await pdf.getPage(1)).getViewport({ scale: 1 });
  const words = (await extractTextItems(pdf)).items.flat().filter(({ str }) => str.trim());
  return words.reduce((most, word) => Math.max(most, word.x + word.width), 0) / width;
}
