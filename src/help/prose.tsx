import type { JSX } from "preact";

const BUNDLES = {
  functions: "the formulas",
  taskpane: "the pane",
  preview: "the preview",
  cli: "the command line",
};

const ERRORS = {
  "#VALUE!":
    "An input cannot be used. Select the cell and open the warning sign beside it: the message " +
    "names the input and what would be accepted.",
  "#N/A":
    "The inputs are valid but have no answer, as when no order meets the supplier's terms. The " +
    "message says why.",
  "#SPILL!": "The result needs more cells. Clear those beside and below, or move out of the table.",
  "#BUSY!": "Excel is waiting for the result, which comes by itself.",
  "#NAME?":
    "Check the function's spelling. Otherwise ShelfLife is not installed here: for colleagues " +
    "without it, write a report as values only.",
};

export function ErrorsSection(): JSX.Element {
  return (
    <>
      <dl>
        {Object.entries(ERRORS).map(([error, advice]) => (
          <div>
            <dt>
              <code>{error}</code>
            </dt>
            <dd>{advice}</dd>
          </div>
        ))}
      </dl>
      <p>
        Excel's Goal Seek and Data Tables do not work with an add-in's functions. Use{" "}
        <a href="#seek">SEEK</a>, and the pane's scenario table and grid.
      </p>
    </>
  );
}

export function AboutSection(): JSX.Element {
  return (
    <>
      <h3>What it assumes</h3>
      <p>
        Demand is steady and known, the shelf is never empty, and old stock is cleared when a
        delivery arrives. Add your own safety stock for demand that varies. The model is from Tuan,
        Hung and Yang, <cite>Mathematics</cite> 2021, 9, 2735 (
        <a href="https://doi.org/10.3390/math9212735">doi:10.3390/math9212735</a>).
      </p>
      <h3>Privacy</h3>
      <p>ShelfLife calculates on your computer, and sends your figures nowhere.</p>
      <h3 id="licences">Licences</h3>
      <p>ShelfLife is free under the MIT licence. Its parts contain other people's libraries:</p>
      <ul>
        {Object.entries(BUNDLES).map(([name, title]) => (
          <li>
            <a href={`notices/${name}.txt`}>Notices for {title}</a>
          </li>
        ))}
      </ul>
    </>
  );
}
