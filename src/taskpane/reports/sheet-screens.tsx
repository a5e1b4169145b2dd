import type { JSX } from "preact";
import { familyComparisonSheet } from "../../reports/family-comparison";
import { paperExamplesSheet } from "../../reports/paper-examples";
import { whyNotPlain } from "../../reports/plain/coverage";
import { productReportSheet } from "../../reports/product-report";
import type { Sheet } from "../../reports/sheet";
import { WriteControl } from "../controls";
import { Intro } from "./intro";
import { withAnswer } from "./with-answer";

export const ProductReportScreen = withAnswer(({ product }) => (
  <>
    <Intro title="Product report" product={product}>
      A new sheet with the inputs, the results and three charts. Change an input cell there, and the
      rest follows.
    </Intro>
    <WriteControl
      label="Write product report"
      plain={{ whyOff: whyNotPlain(product) }}
      sheet={(options): Sheet => productReportSheet(product, options)}
    />
  </>
));

export const FamilyComparisonScreen = withAnswer(({ product }) => (
  <>
    <Intro title="Family comparison" product={product}>
      Not sure how sales fall with age? A new sheet plans this product under each demand family, to
      show how much the choice matters.
    </Intro>
    <WriteControl
      label="Write family comparison"
      plain={{ whyOff: whyNotPlain(product) }}
      sheet={(options): Sheet => familyComparisonSheet(product, options)}
    />
  </>
));

export function PaperExamplesScreen(): JSX.Element {
  return (
    <>
      <Intro title="The paper's examples">
        A new sheet with the eight examples of Tuan, Hung and Yang (2021), each result beside the
        published figure.
      </Intro>
      <WriteControl label="Write the paper's examples" plain={{}} sheet={paperExamplesSheet} />
    </>
  );
}
