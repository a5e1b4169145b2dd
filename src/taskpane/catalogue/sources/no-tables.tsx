import type { JSX } from "preact";
import { usePane } from "../../context";
import { Button, Message } from "../../controls";
import type { ShopSources } from "./shop-sources";

/** What a screen shows while the workbook has none of the tables that it needs. */
export function NoTables({ shop, children }: { shop: ShopSources; children: string }): JSX.Element {
  const { writer } = usePane();

  async function addSamples(): Promise<void> {
    if (shop.lacksSample("catalogue")) {
      await writer.write(
        async () => (await import("../../../reports/sample-catalogue")).sampleCatalogueSheet,
      );
    }
    if (shop.lacksSample("sales")) {
      await writer.write(async () =>
        (await import("../../../reports/sample-sales")).sampleSalesSheet(),
      );
    }
    shop.look();
  }

  if (!shop.hasLooked) return <Message>Looking through the sheets…</Message>;
  return (
    <Message>
      <p>{children}</p>
      {shop.lacksSample("sales") && !shop.hasOwnTables && (
        <Button disabled={writer.status.kind === "writing"} onClick={addSamples}>
          Try it on sample sheets
        </Button>
      )}
    </Message>
  );
}
