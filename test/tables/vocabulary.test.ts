import { readHeading } from "../../src/tables/columns/heading";
import { near, readTable } from "../support/read-table";

const SOLD = { shelf_life: 10, rate: 10 };
const BRIE = { product: "Brie", price: 5, cost: 3 };

// The headers are those of each system's exports. The rows are illustrative.
test.each(
  Object.entries({
    "Shopify's products": [
      `Title|URL handle|Description|Vendor|SKU|Option1 name|Option1 value|Price|Price / International|Compare-at price|Cost per item|Unit price total measure|Inventory quantity|Product image URL
       Brie|brie|Soft and mild|Hill|B1|Size|Small|5|6||3||4|a.jpg
       |brie|||B2||Large|9|||5||2|
       |brie||||||||||||b.jpg`,
      [
        { ...BRIE, product: "Brie, Small" },
        { product: "Brie, Large", price: 9 },
      ],
    ],
    "Shopify's sales by product": [
      `Product title|Product variant title|Product variant SKU|Net items sold|Gross sales|Discounts|Net sales|Cost of goods sold|Total sales
       Brie|Default Title|B1|20|100|0|100|60|107`,
    ],
    "Square's item library": [
      `Reference Handle|Token|Item Name|Variation Name|SKU|Description|Price|Online Sale Price|Default Unit Cost|Default Vendor Name|Default Vendor Code|Current Quantity Main St|New Quantity Main St|Stock Alert Count Main St|Price Main St
       #brie|T1|Brie|Regular|B1|Soft|5.00|4|3.00|Hill|H9|4||2|`,
    ],
    "Square's item library, with options": [
      `Token|Item Name|Variation Name|Price|Option Name 1|Option Value 1|Default Unit Cost
       T1|Brie|Small|5.00|Size|Small|3.00`,
      [{ ...BRIE, product: "Brie, Small" }],
    ],
    "a Japanese till's sales by product": [
      `商品コード|商品名|販売点数|純売上|原価|粗利
       1|Brie|20|100|60|40`,
    ],
    "a wholesaler's list by the case": [
      `Item|Unit retail|Cost/CS|Units/CS
       Brie|5|36|12`,
    ],
    "Square's item sales": [
      `Item Name|Item Variation|SKU|Category|Items Sold|Gross Sales|Items Refunded|Refunds|Discounts & Comps|Net Sales|Tax|Unit|Units Sold|Units Refunded
       Brie|Regular|B1|Dairy|20|$100.00|-2|-$10.00|$0.00|$90.00|$0.00|ea|20|-2`,
      [BRIE],
      { cost: 3 },
    ],
    "Lightspeed X-Series": [
      `id|handle|sku|composite_name|name|description|variant_option_one_name|variant_option_one_value|supply_price|retail_price|tax_value|supplier_name|supplier_code|inventory_Main|reorder_point_Main|restock_level_Main
       a1|brie|10001||Brie|Soft|Size|Small|3|5|0.2|Hill|H9|4|2|9`,
      [{ ...BRIE, product: "Brie, Small", min_order: 0 }],
    ],
    "Lightspeed R-Series": [
      `System ID|UPC|EAN|Custom SKU|Manufact. SKU|Item|Vendor ID|Qty.|Price|Tax|MSRP|Tax Class|Default Cost|Vendor|Category
       210000000001|||B1||Brie||4|$5.00|Yes|$6.00|Item|3.000000000|Hill|Dairy`,
    ],
    "Lightspeed's stock value": [
      `System ID|Item|Remaining|Total Cost|Avg. Unit Cost|Sale Price|Margin
       210000000001|Brie|4|$12.00|$3.00|$5.00|40%`,
    ],
    "Loyverse with suppliers": [
      `Handle|SKU|Name|Option 1 name|Option 1 value|Default price|Cost|Purchase cost|Supplier|Available for sale [A]|Price [A]|In stock [A]|Low stock [A]|Optimal stock [A]
       brie|10001|Brie|||5|3|3.1|Hill|Y|5.5|4|2|9`,
    ],
    "WooCommerce in German": [
      `ID|Typ|Artikelnummer|Name|Kurzbeschreibung|Bestand|Angebotspreis|Regulärer Preis
       11|simple|B1|Brie|Weich|4|4,50|5,00`,
      [BRIE],
      { cost: 3 },
    ],
    "QuickBooks' products and services": [
      `Product/Service Name|Sales Description|SKU|Type|Sales Price / Rate|Sales Price Includes Tax|Income Account|Purchase Description|Purchase Cost|Quantity On Hand|Reorder Point
       Brie|Soft|B1|Inventory|5|No|Sales||3|4|2`,
    ],
    "QuickBooks' sales by product": [
      `Corner Shop
       Sales by Product/Service Summary
       |Quantity|Amount|% of Sales|Avg Price|COGS|Gross Margin
       Brie|20|100.00|100.00 %|5.00|60.00|40.00
       TOTAL||100.00|100.00 %||60.00|`,
    ],
    Zoho: [
      `Item ID|Item Name|SKU|Description|Rate|Intra State Tax Rate|Usage unit|Purchase Rate|Reorder Point|Vendor|Opening Stock|Stock On Hand
       46000000012|Brie|B1|Soft|INR 5.00|5|pcs|INR 3.00|2|Hill|9|4`,
    ],
    "Odoo's labels": [
      `Favorite|Name|Internal Reference|Sales Price|Cost|Quantity On Hand|Forecasted Quantity|Unit of Measure|Expiration Date
       Normal|Brie|B1|5|3|4|4|Units|21`,
      [{ ...BRIE, shelf_life: 21 }],
      { shelf_life: undefined },
    ],
    "Odoo's field names": [
      "id|default_code|name|list_price|standard_price|qty_available\np1|B1|Brie|5|3|4",
    ],
    "ERPNext's export template": [
      `Data Import Template
       Table:|Item
       Column Labels:|ID|Item Code|Item Name|Standard Selling Rate|Valuation Rate|Minimum Order Qty|Safety Stock|End of Life
       Column Name:|name|item_code|item_name|standard_rate|valuation_rate|min_order_qty|safety_stock|end_of_life
       Mandatory:|Yes|Yes|No|No|No|No|No|No
       Start entering data below this line
       |B1|B1|Brie|5|3|6|2|2099-12-31`,
      [{ ...BRIE, min_order: 6 }],
    ],
    "ERPNext's field names": ["item_code|item_name|standard_rate|valuation_rate\nB1|Brie|5|3"],
  }),
)("%s", async (_, [table, expected = [BRIE], more = {}]) => {
  const set = JSON.parse(JSON.stringify({ ...SOLD, ...more }));
  const { problem, products } = await readTable(table, { set });
  expect(problem).toBeUndefined();
  expect(products).toMatchObject(expected.map(near));
});

test.each([
  [
    "Artikelbezeichnung|VK-Preis (€)|Einkaufspreis netto|Wochenabsatz|Haltbarkeit in Tagen|Stück pro Karton",
  ],
  ["Libellé|PV HT|Prix d’achat HT|Ventes par semaine|DLC (jours)|Colisage"],
  ["Producto|PVP|Costo unitario|Unidades vendidas/semana|Vida útil (días)|Unidades por caja"],
  ["Descrição|Preco de Venda|Custo|Vendas semanais|Validade (dias)|Unidades por caixa"],
  [
    "Prodotto|Prezzo di vendita|Prezzo d'acquisto|Vendite settimanali|Durata (giorni)|Pezzi per cartone",
  ],
  [
    "Omschrijving|Verkoopprijs|Inkoopprijs excl. btw|Afzet per week|Houdbaarheid (dagen)|Stuks per doos",
  ],
  ["品名|零售价（元）|进价(元/件)|周销量|保质期(天)|箱规"],
  ["商品名|売価（税抜）|仕入単価|週間販売数|賞味期限（日）|入数"],
])("%s", async (header) => {
  const { problem, products } = await readTable(`${header}\nBrie|5|3|70|21|6`);
  expect(problem).toBeUndefined();
  expect(products).toMatchObject([{ ...BRIE, rate: 10, shelf_life: 21, case_pack: 6 }]);
});

test.each([
  ["近30天销量", { field: "rate", period: { days: 30 } }],
  ["日均销量", { field: "rate", period: { days: 1 } }],
  ["1日あたり販売数", { field: "rate", period: { days: 1 } }],
  ["Umsatz pro Monat", { field: "revenue" }],
  ["売上", { field: "revenue" }],
  ["EK pro Karton", { field: "cost", isInCases: true }],
  ["Prix de vente TTC", { field: "price", remark: "incl vat" }],
  ["Lieferzeit (Werktage)", { field: "lead_time", period: { days: undefined } }],
])("%s is read with its units", (header, heading) => {
  expect(readHeading(header)).toMatchObject(heading);
});

test.each([
  "Preisgruppe",
  "Mindestbestand",
  "Estoque mínimo",
  "Seuil d'alerte",
  "Prix promo",
  "低库存阈值",
  "Stock mini",
])("%s is nothing that a plan reads", (header) =>
  expect(readHeading(header).field).toBeUndefined(),
);
