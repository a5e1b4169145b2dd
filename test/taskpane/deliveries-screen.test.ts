import { cellsOf, recordsOf } from "../support/functions";
import { sum } from "../support/lorries";
import { usePreview } from "../support/preview";
import { paneOf } from "./pane";

const openPreview = usePreview();

test("plans the sample catalogue's deliveries, and writes them with a calendar and charts", async () => {
  const preview = await openPreview();
  const pane = paneOf(preview);
  await preview.showSheet("Sample sales");
  const sales = await preview.values();
  await preview.showSheet("Sample catalogue");
  const list = (await preview.values()).slice(3);
  await pane.go("Deliveries");
  await pane.shows("better than ordering each product alone");
  await pane.field("Show supplier").selectOption("Greengrocer");
  await pane.shows('"Delivery fee" (9) is paid once a visit.');
  await preview.pane.getByRole("img", { name: /The plan, a visit every/ }).waitFor();
  expect(await preview.axe()).toEqual([]);

  expect(await pane.write("Write deliveries")).toBe("Added the sheet “Deliveries”.");
  const rows = await preview.values();
  const below = (heading) => {
    const [, ...rest] = rows.slice(rows.findIndex(([first]) => first === heading));
    const end = rest.findIndex(([first]) => !first);
    return recordsOf(end < 0 ? rest : rest.slice(0, end));
  };
  const products = below("Products");
  const suppliers = below("Suppliers");
  expect(suppliers.at(-1)["Profit per day"]).toBeCloseTo(
    sum(products.map((row) => row["Profit per day"])),
    6,
  );
  expect(suppliers.map((row) => row.Supplier).join()).toBe(
    "Dairy,Greengrocer,Bakery,Meat and fish,All suppliers",
  );
  expect(await preview.charts()).toHaveLength(4);

  for (const visit of below("Coming visits")) {
    const aboard = products.filter(
      (row) =>
        row.Supplier === visit.Supplier &&
        (visit.Visit - 1) % row["On one visit in"] === row["From visit"] - 1,
    );
    expect(visit.Value).toBeCloseTo(sum(aboard.map((row) => row.Value)), 6);
    expect(visit.Cases ?? 0).toBe(sum(aboard.map((row) => row.Cases ?? 0)));
  }

  // The pane finds the workbook's sales by itself, and keeps to whole days.
  const pairs = ["sales", sales, "delivery_interval", 1];
  const planned = recordsOf(await cellsOf("JOINT_PLAN", list, ...pairs));
  expect(Object.fromEntries(products.map((row) => [row.Product, row["Profit per day"]]))).toEqual(
    Object.fromEntries(planned.map((row) => [row.product, expect.closeTo(row.profit, 6)])),
  );
});
