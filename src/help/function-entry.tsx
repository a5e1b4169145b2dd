import type { JSX } from "preact";
import { type Example, EXAMPLES } from "../functions/examples";
import type { FunctionMetadata, ParameterMetadata } from "../functions/metadata";
import { INPUTS } from "../model/inputs";

export function FunctionEntry({ declared }: { declared: FunctionMetadata }): JSX.Element {
  const { id, name, description, parameters } = declared;
  if (!(id in EXAMPLES)) throw new Error(`src/functions/examples.ts has no example for ${id}.`);
  const { own, product } = splitAtProduct(parameters);
  return (
    <article id={id.toLowerCase()}>
      <h3>{name}</h3>
      <p>{description}</p>
      <p class="signature">
        <code>
          SHELFLIFE.{name}({parameters.map(inSignature).join(", ")})
        </code>
      </p>
      {own.length > 0 && (
        <dl>
          {own.map((parameter) => (
            <div>
              <dt>
                <code>{parameter.name}</code>
              </dt>
              <dd>{parameter.description}</dd>
            </div>
          ))}
        </dl>
      )}
      {product.length > 0 && (
        <p class="quiet">
          The arguments from <code>price</code> on <a href="#product">describe the product</a>, its{" "}
          <a href="#kinds-of-demand">demand</a> and any <a href="#options">options</a>.
        </p>
      )}
      {id === "PLAN" && <CatalogueHeaders />}
      <WorkedExample example={EXAMPLES[id]} />
    </article>
  );
}

export function WorkedExample({ example }: { example: Example }): JSX.Element {
  return (
    <figure class="example">
      <code>{example.formula}</code>
      <figcaption>
        The cell shows <samp>{example.result}</samp>. {example.meaning}
      </figcaption>
    </figure>
  );
}

function CatalogueHeaders(): JSX.Element {
  return (
    <details>
      <summary>Headers that it recognises</summary>
      <p>
        Any <a href="#product">argument</a> or <a href="#options">option</a> may be a column.
        Capitals do not matter, and a header may add a unit, as in "Shelf life (weeks)".
      </p>
      <ul>
        {Object.entries(INPUTS).map(([name, { label, aliases }]) => (
          <li>
            <code>{name}</code>: {[label.toLowerCase(), ...aliases].join(", ")}
          </li>
        ))}
      </ul>
    </details>
  );
}

/** The arguments that describe a product are explained once, in a section of their own. */
function splitAtProduct(
  parameters: readonly ParameterMetadata[],
): Record<"own" | "product", readonly ParameterMetadata[]> {
  const price = parameters.findIndex(({ name }) => name === "price");
  const start = price < 0 ? parameters.length : price;
  return { own: parameters.slice(0, start), product: parameters.slice(start) };
}

function inSignature({ name, optional, repeating }: ParameterMetadata): string {
  if (repeating) return "[option, value, …]";
  return optional ? `[${name}]` : name;
}
