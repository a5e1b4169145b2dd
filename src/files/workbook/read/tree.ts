import type { XmlHandler } from "../../xlsx/xml";

/** An element of XML. Names come without their namespace prefix. */
export class Element {
  readonly children: Element[] = [];
  text = "";

  constructor(
    readonly name: string,
    readonly attributes: Readonly<Partial<Record<string, string>>> = {},
  ) {}

  /** The elements at the end of a path of names, each a child of the last. */
  all(...path: string[]): Element[] {
    return path.reduce<Element[]>(
      (found, name) => found.flatMap(({ children }) => children.filter((one) => one.name === name)),
      [this],
    );
  }

  first(...path: string[]): Element | undefined {
    return this.all(...path)[0];
  }

  /** The elements of a name at any depth. */
  search(name: string): Element[] {
    return this.children.flatMap((child) => (child.name === name ? child : child.search(name)));
  }

  /** The `val` of the first element at a path. */
  setting(...path: string[]): string | undefined {
    return this.first(...path)?.attributes.val;
  }

  number(attribute: string): number | undefined {
    const value = parseFloat(this.attributes[attribute] ?? "");
    return Number.isFinite(value) ? value : undefined;
  }

  flag(attribute: string, otherwise = false): boolean {
    const value = this.attributes[attribute];
    return value === undefined ? otherwise : isTrue(value);
  }
}

export function isTrue(value: string | undefined): boolean {
  return value === "1" || value === "true";
}

/** Builds the tree of a part. What is inside the element `bulk.name` goes to its handler instead. */
export class TreeBuilder implements XmlHandler {
  private readonly path = [new Element("")];
  private isInBulk = false;

  constructor(private readonly bulk?: { readonly name: string; readonly handler: XmlHandler }) {}

  get root(): Element {
    return this.path[0].children[0] ?? this.path[0];
  }

  open(...[name, attribute, names]: Parameters<XmlHandler["open"]>): void {
    if (this.isInBulk) return this.bulk?.handler.open(name, attribute, names);
    const element = new Element(name, Object.fromEntries(names().map((at) => [at, attribute(at)])));
    this.path[this.path.length - 1].children.push(element);
    this.path.push(element);
    this.isInBulk = name === this.bulk?.name;
  }

  text(text: string): void {
    if (this.isInBulk) this.bulk?.handler.text?.(text);
    else this.path[this.path.length - 1].text += text;
  }

  close(name: string): void {
    if (this.isInBulk && name !== this.bulk?.name) return this.bulk?.handler.close?.(name);
    this.isInBulk = false;
    this.path.pop();
  }
}
