import { STATUS_CODES } from "node:http";
import type { XmlElement } from "./read-xml.js";

/** WebDAV's namespace is the default in every reply, so its elements need no prefix. */
export const MULTISTATUS_START = '<?xml version="1.0"?><multistatus xmlns="DAV:">';
export const MULTISTATUS_END = "</multistatus>";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const entityOf = (character: string) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
const escapeText = (text: string) => text.replace(/[&<>\r]/g, entityOf);
const escapeAttribute = (text: string) => text.replace(/[&<"\t\n\r]/g, entityOf);

/** `href` is percent-encoded, and so needs no escaping. */
export const responseXml = (href: string, propstats: string) =>
  `<response><href>${href}</href>${propstats}</response>`;

export const propstatXml = (status: number, properties: string, more = "") =>
  `<propstat><prop>${properties}</prop><status>HTTP/1.1 ${status} ${STATUS_CODES[status]}</status>${more}</propstat>`;

/** A property's name as an empty element, in one spelling. Properties are known by this. */
export function nameXml({ uri, local, tag }: XmlElement): string {
  if (uri === "DAV:") return `<${local}/>`;
  // That namespace may not be declared.
  if (tag.startsWith("xml:")) return `<${tag}/>`;
  return `<${local} xmlns="${escapeAttribute(uri)}"/>`;
}

/** An element as it came, with the namespaces and the language that it had from its ancestors. */
export function standaloneXml(element: XmlElement, ancestors: XmlElement[]): string {
  const inherited = ancestors
    .flatMap(({ attributes }) => attributes)
    .filter(([name]) => /^(xmlns(:|$)|xml:lang$)/.test(name));
  const attributes = new Map([["xmlns", ""], ...inherited, ...element.attributes]);
  return nodeXml({ ...element, attributes: [...attributes] });
}

function nodeXml(node: XmlElement | string): string {
  if (typeof node === "string") return escapeText(node);
  const attributes = node.attributes.map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`);
  return `<${node.tag}${attributes.join("")}>${node.children.map(nodeXml).join("")}</${node.tag}>`;
}
