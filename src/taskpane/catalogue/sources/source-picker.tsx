import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { usePane } from "../../context";
import { Button, Message, Select } from "../../controls";
import { HiddenRows } from "../../controls/hidden-rows";
import { withoutHiddenRows } from "../../selection";
import { NONE, ShopSources } from "./shop-sources";
import { type Kind, KINDS, placeOf } from "./source";

/** No sheet can be called this. */
const SELECTED_CELLS = "[]";

/** The shop's tables. They are looked for whenever a screen is shown, or a sheet is added. */
export function useShopSources(): ShopSources {
  const { workbook, kept } = usePane();
  const [, redraw] = useState({});
  if (!kept.has("shop.sources")) kept.set("shop.sources", new ShopSources(workbook));
  const shop = kept.get("shop.sources") as ShopSources;
  useLayoutEffect(() => {
    shop.onChange = (): void => redraw({});
    shop.look();
    return workbook.onSheetsChanged?.(() => shop.look());
  }, [shop]);
  return shop;
}

/** Says which tables are in use, and lets the user choose others. */
export function SourcePicker(props: { shop: ShopSources; kinds: readonly Kind[] }): JSX.Element {
  const { shop, kinds } = props;
  const section = useRef<HTMLElement>(null);
  // Whoever comes back from the grid may have changed the tables there.
  useLayoutEffect(() => {
    const screen = section.current?.parentElement;
    const glance = (): void => shop.glance();
    screen?.addEventListener("pointerenter", glance);
    window.addEventListener("focus", glance);
    return (): void => {
      screen?.removeEventListener("pointerenter", glance);
      window.removeEventListener("focus", glance);
    };
  }, [shop]);
  return (
    <section ref={section} class="shop-sources" aria-label="Your tables" aria-busy={shop.isBusy}>
      {kinds.map((kind) => (
        <SourceChoice key={kind} shop={shop} kind={kind} />
      ))}
      <div class="row">
        <Button onClick={(): void => shop.readSelected(kinds)}>Read selected cells</Button>
        <Button kind="subtle" onClick={(): void => shop.look(true)}>
          Read the sheets again
        </Button>
      </div>
      <Message kind="error">{shop.error}</Message>
    </section>
  );
}

function SourceChoice({ shop, kind }: { shop: ShopSources; kind: Kind }): JSX.Element {
  const source = shop.sources[kind];
  const options = [
    { value: NONE, label: "None" },
    ...shop.sheets.map(({ name }) => ({ value: name, label: name })),
    ...(source && !source.isWholeSheet
      ? [{ value: SELECTED_CELLS, label: placeOf(source.read) }]
      : []),
  ];
  const value = source?.isWholeSheet ? source.read.sheetName : source ? SELECTED_CELLS : NONE;
  return (
    <>
      <Select
        label={KINDS[kind]}
        options={options}
        value={value}
        hint={
          value === SELECTED_CELLS ? "After you change these cells, read them again." : undefined
        }
        onChange={(name): void => void (name === SELECTED_CELLS || shop.choose(kind, name))}
      />
      {source && (
        <HiddenRows
          selection={source.read}
          areLeftOut={source.selection !== source.read}
          onChange={(areLeftOut): void =>
            shop.change(kind, {
              selection: areLeftOut ? withoutHiddenRows(source.read) : source.read,
            })
          }
        />
      )}
    </>
  );
}
