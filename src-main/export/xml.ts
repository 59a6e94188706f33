/** Writes XML. Every text and attribute is escaped here, so a name can never become markup. */

export interface XmlElement {
  readonly tag: string;
  readonly content: string | readonly XmlElement[];
  readonly attributes: Readonly<Record<string, string>>;
}

export const element = (
  tag: string,
  content: XmlElement['content'],
  attributes: XmlElement['attributes'] = {},
): XmlElement => ({ tag, content, attributes });

/** XML 1.0 has no way to write control characters, halves of surrogate pairs, U+FFFE or U+FFFF. */
const UNWRITABLE = /[^\P{Cc}\t\n\r]|[\p{Cs}\ufffe\uffff]/gu;
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

const escaped = (text: string): string =>
  text.replace(UNWRITABLE, '\ufffd').replace(/[&<>"\r]/g, (character) => ENTITIES[character]);

function written({ tag, content, attributes }: XmlElement, indent: string): string {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(value)}"`);
  const opening = `${indent}<${tag}${pairs.join('')}`;
  if (content.length === 0) return `${opening}/>\n`;
  if (typeof content === 'string') return `${opening}>${escaped(content)}</${tag}>\n`;
  return `${opening}>\n${content.map((child) => written(child, `${indent}  `)).join('')}${indent}</${tag}>\n`;
}

export const xmlFile = (root: XmlElement): Uint8Array =>
  Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${written(root, '')}`);
