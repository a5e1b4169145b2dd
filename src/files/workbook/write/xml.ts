export const SCHEMAS = "http://schemas.openxmlformats.org";
export const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
export const DRAWING = `${SCHEMAS}/drawingml/2006`;
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
/** XML that is ready made. What is false or undefined is left out. */
export type Content = string | false | undefined | readonly Content[];

/** An attribute that is undefined is left out. */
export function tag(name: string, attributes: Attributes = {}, ...content: Content[]): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    const text = typeof value === "string" ? escaped(value) : String(Number(value));
    return ` ${key}="${text.replaceAll('"', "&quot;").replaceAll("\n", "&#10;")}"`;
  });
  const inside = joined(content);
  return `<${name}${written.join("")}${inside ? `>${inside}</${name}>` : "/>"}`;
}

/** A list that states its length, or nothing if it is empty: the format allows no empty list. */
export function list(name: string, items: readonly string[]): string {
  return items.length > 0 ? tag(name, { count: items.length }, items) : "";
}

export function joined(content: Content): string {
  return typeof content === "object" ? content.map(joined).join("") : content || "";
}

/** XML has no way to hold control characters, so xlsx writes them as _x0001_. */
export function escaped(text: string): string {
  if (/^[ -%(-;?-^a-~]*$/.test(text)) return text;
  return text
    .replace(/[&<>]/g, (sign) => (sign === "&" ? "&amp;" : sign === "<" ? "&lt;" : "&gt;"))
    .replace(
      /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    );
}

/** From "#RRGGBB". */
export function colorTag(name: string, color: string): string {
  return tag(name, { rgb: `FF${color.slice(1).toUpperCase()}` });
}
