/** The help page, made at build time from the declarations that Excel's own hints come from. */
import type { JSX } from "preact";
import { renderToString } from "preact-render-to-string";
import { EXAMPLE_PRODUCT, EXAMPLES } from "../functions/examples";
import type { FunctionMetadata, Metadata } from "../functions/metadata";
import { DemandSection } from "./demand";
import { FunctionEntry, WorkedExample } from "./function-entry";
import { ArgumentsSection, OptionsSection } from "./inputs";
import { AboutSection, ErrorsSection } from "./prose";

const SECTIONS = {
  start: "Getting started",
  product: "Describing a product",
  "kinds-of-demand": "Kinds of demand",
  options: "Supplier and stock options",
  errors: "Errors",
  about: "About ShelfLife",
};

export function helpPage({ functions }: Metadata): string {
  // The examples stand in the order in which a reader needs the functions.
  const order = Object.keys(EXAMPLES);
  const sorted = [...functions].sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  return `<!doctype html>${renderToString(<Page functions={sorted} />)}`;
}

function Page({ functions }: { functions: readonly FunctionMetadata[] }): JSX.Element {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>ShelfLife help</title>
        <link rel="icon" href="assets/icon-32.png" />
        <link rel="stylesheet" href="help.css" />
      </head>
      <body>
        <header>
          <img src="assets/icon-80.png" width="40" height="40" alt="" />
          <h1>ShelfLife help</h1>
          <a href="index.html">Try it in this browser</a>
        </header>
        <Contents functions={functions} />
        <main>
          <Section id="start" Content={StartSection} />
          <Section id="product" Content={ArgumentsSection} />
          <Section id="kinds-of-demand" Content={DemandSection} />
          <Section id="options" Content={OptionsSection} />
          <section>
            <h2>Functions</h2>
            <p>{EXAMPLE_PRODUCT}</p>
            {functions.map((declared) => (
              <FunctionEntry declared={declared} />
            ))}
          </section>
          <Section id="errors" Content={ErrorsSection} />
          <Section id="about" Content={AboutSection} />
        </main>
      </body>
    </html>
  );
}

function Contents({ functions }: { functions: readonly FunctionMetadata[] }): JSX.Element {
  return (
    <nav aria-label="Contents">
      <ul>
        {Object.entries(SECTIONS).map(([id, title]) => (
          <li>
            <a href={`#${id}`}>{title}</a>
          </li>
        ))}
      </ul>
      <ul aria-label="Functions" class="function-list">
        {functions.map(({ id, name }) => (
          <li>
            <a href={`#${id.toLowerCase()}`}>{name}</a>
          </li>
        ))}
      </ul>
    </nav>
  );
}

function Section({
  id,
  Content,
}: {
  id: keyof typeof SECTIONS;
  Content: () => JSX.Element;
}): JSX.Element {
  return (
    <section id={id}>
      <h2>{SECTIONS[id]}</h2>
      <Content />
    </section>
  );
}

function StartSection(): JSX.Element {
  return (
    <>
      <p>
        ShelfLife tells you how often and how much to order of a product that sells more slowly as
        it ages. Choose <strong>ShelfLife</strong> on Excel's Home tab to work in a form, or type a
        formula:
      </p>
      <WorkedExample example={EXAMPLES.OPTIMAL_T} />
      <p>{EXAMPLE_PRODUCT}</p>
      <ul>
        <li>Refer to cells in place of the numbers, and drag the formula down your list.</li>
        <li>
          Give a range in place of a number, and the results spill into the cells nearby. A column
          against a row gives a grid.
        </li>
        <li>Use one unit of time throughout: days, weeks or any other.</li>
        <li>Where Excel writes decimals with a comma, put semicolons between the arguments.</li>
      </ul>
    </>
  );
}
