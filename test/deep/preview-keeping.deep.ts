/** What takes several starts of the preview, and so is too slow for `npm test`. */
import { type Preview, usePreview } from "../support/preview";
import { notices, openFiles, saveFile } from "../support/preview-files";
import { paneOf } from "../taskpane/pane";

const openPreview = usePreview();

async function work(tab: Preview, mark: string) {
  await tab.set("Sheet1!A1", mark);
  await paneOf(tab).fill({ "Product name": mark });
  await paneOf(tab).field("Product name").blur();
  await tab.kept();
}

const marksOf = async (tab: Preview) => [
  await tab.value("Sheet1!A1"),
  await paneOf(tab).field("Product name").inputValue(),
];

/** The version of each stored workbook, after setting it to `version` if that is given. */
function storedVersions(tab: Preview, version?: number) {
  return tab.page.evaluate(async (version) => {
    const done = (request) => new Promise((ok) => (request.onsuccess = () => ok(request.result)));
    const database = await done(indexedDB.open("shelflife /"));
    const store = database.transaction("heads", "readwrite").objectStore("heads");
    const heads = await done(store.getAll());
    if (version) for (const head of heads) await done(store.put({ ...head, version }));
    return (await done(store.getAll())).map((head) => head.version).sort();
  }, version);
}

test("work survives a crash, with no request to store it", async () => {
  const tab = await openPreview();
  await tab.set("Sheet1!A1:B1", [["typed", "=SEQUENCE(2)"]]);
  while ((await storedVersions(tab)).length === 0);
  const session = await tab.page.context().newCDPSession(tab.page);
  session.send("Page.crash").catch(() => {});
  await tab.page.waitForEvent("crash");
  const next = await tab.newTab();
  expect(await next.values("Sheet1!A1:B2")).toEqual([
    ["typed", 1],
    ["", 2],
  ]);
  await tab.close();
});

test("two tabs each keep their own work and inputs", async () => {
  const first = await openPreview();
  await work(first, "shared");
  const second = await first.newTab();
  expect(await notices(second)).toEqual([expect.stringContaining("copy of the workbook")]);
  expect(await marksOf(second)).toEqual(["shared", "shared"]);
  await work(first, "first");
  await work(second, "second");
  for (const tab of [first, second]) await tab.load();
  expect([await marksOf(first), await marksOf(second)]).toEqual([
    ["first", "first"],
    ["second", "second"],
  ]);
  await first.close();
});

test("a workbook that was set aside for a file comes back whole", async () => {
  const tab = await openPreview();
  await work(tab, "saved");
  const { name, bytes } = await saveFile(tab);
  await work(tab, "later");
  await openFiles(tab, { [name]: bytes });
  expect(await marksOf(tab)).toEqual(["saved", "saved"]);
  await tab.page.getByRole("button", { name: "Workbooks" }).click();
  const reloading = tab.page.waitForEvent("load");
  await tab.page.getByRole("button", { name: /^Sheet1, / }).click();
  await reloading;
  await tab.page.locator("#status").waitFor({ state: "detached" });
  expect(await marksOf(tab)).toEqual(["later", "later"]);
  await tab.close();
});

test("what a newer version stored is left as it is", async () => {
  const tab = await openPreview();
  await work(tab, "newer");
  expect(await storedVersions(tab, 2)).toEqual([2]);
  await tab.load();
  expect(await notices(tab)).toEqual([expect.stringContaining("A newer ShelfLife stored it")]);
  await work(tab, "older");
  expect(await storedVersions(tab)).toEqual([1, 2]);
  await tab.close();
});

test("where the browser keeps nothing, the page says so and asks before it is left", async () => {
  const tab = await openPreview({}, async (opened, url) => {
    await opened.page.addInitScript(() => {
      indexedDB.open = () => {
        throw new DOMException("Denied", "SecurityError");
      };
    });
    await opened.load(url);
  });
  expect(await notices(tab)).toEqual([expect.stringContaining("cannot keep your work")]);
  await tab.type("B2", "1");
  const asked = tab.page.waitForEvent("dialog");
  await tab.page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe("beforeunload");
  await (await asked).accept();
});
