/** Invented sales in the columns of each system's export. All cover two days. */
import { layoutIfHistory } from "../../../src/tables/history/is-history";
import { ratesIn, rowsOf } from "../../support/histories";

const EXPORTS = {
  "Shopify orders": [
    `Name,Email,Financial Status,Paid at,Fulfillment Status,Subtotal,Total,Created at,Lineitem quantity,Lineitem name,Lineitem price,Lineitem compare at price,Lineitem sku,Billing Name,Cancelled at,Refunded Amount,Id
    #1001,a@example.com,paid,2026-03-05 09:00:00 +0100,fulfilled,16,16,2026-03-02 08:59:00 +0100,3,Brie,4.00,5.00,B1,Ann,,0.00,501
    #1001,a@example.com,,,,,,2026-03-02 08:59:00 +0100,2,Feta,2.00,,F1,,,,
    #1002,b@example.com,refunded,2026-03-05 09:00:00 +0100,fulfilled,6,6,2026-03-03 10:00:00 +0100,1,Brie,4.00,5.00,B1,Bo,,6.00,502
    #1002,b@example.com,,,,,,2026-03-03 10:00:00 +0100,1,Feta,2.00,,F1,,,,
    #1003,c@example.com,pending,,unfulfilled,38,38,2026-03-03 11:00:00 +0100,9,Brie,4.00,5.00,B1,Cy,2026-03-04 08:00:00 +0100,0.00,503
    #1003,c@example.com,,,,,,2026-03-03 11:00:00 +0100,1,Feta,2.00,,F1,,,,
    #1004,d@example.com,paid,2026-03-05 09:00:00 +0100,fulfilled,4,4,2026-03-03 12:00:00 +0100,1,Brie,4.00,5.00,B1,Di,,0.00,504`,
    { Brie: [2, 4], Feta: [1, 2] },
  ],
  "Shopify sales by variant and day": [
    `Day,Product title,Product variant title,Product variant SKU,Net items sold,Gross sales,Discounts,Returns,Net sales,Taxes,Total sales
    2026-03-02,Kefir,Small,,4,10,0,-2,8,1,9
    2026-03-02,Kefir,Large,,1,3,0,0,3,0,3
    2026-03-03,Kefir,Small,,2,4,0,0,4,0,4
    2026-03-03,Brie,Default Title,,2,10,-2,0,8,0,8`,
    { "Kefir - Small": [3, 2], "Kefir - Large": [0.5, 3], Brie: [1, 4] },
  ],
  "Square item details": [
    `Date,Time,Time Zone,Category,Item,Qty,Price Point Name,SKU,Modifiers Applied,Gross Sales,Discounts,Net Sales,Tax,Transaction ID,Device Name,Notes,Details,Event Type,Location,Customer Name,Unit,Count
    03/13/2026,08:00:00,Eastern Time,Dairy,Brie,3.0,Regular,,,$12.00,$0.00,$12.00,$1.00,t1,iPad,,link,Payment,Main,,ea,3
    03/14/2026,08:00:00,Eastern Time,Dairy,Brie,-1.0,Regular,,,-$4.00,$0.00,-$4.00,$0.00,t2,iPad,,link,Refund,Main,,ea,-1
    03/14/2026,09:00:00,Eastern Time,Dairy,Kefir,2.0,Large,,,$8.00,-$2.00,$6.00,$0.00,t3,iPad,,link,Payment,Main,,ea,2`,
    { Brie: [1, 4], "Kefir - Large": [1, 3] },
  ],
  "Square transactions": [
    `Date,Time,Gross Sales,Net Sales,Transaction ID,Description,Event Type
    2026-03-02,08:00:00,£16.00,£16.00,t1,"3 x Brie (Regular), Kefir (Large, plain)",Payment
    2026-03-03,08:00:00,£4.00,£4.00,t2,Brie (Regular),Payment`,
    { Brie: 2, "Kefir (Large, plain)": 0.5 },
  ],
  "Zoho invoices, which fall due on another day": [
    `Invoice Date,Invoice Number,Invoice Status,Due Date,Currency Code,Total,Item Name,Quantity,Usage unit,Item Price
    2026-03-02,INV-1,Closed,2026-03-02,INR,12,Brie,3.00,pcs,4
    2026-03-03,INV-2,Open,2026-04-02,INR,4,Brie,1.00,pcs,4`,
    { Brie: [2, 4] },
  ],
  "Odoo's sales analysis, with and without tax": [
    `Order Date,Order Reference,Product Variant,Qty Ordered,Untaxed Total,Total,Status
    2026-03-02 10:00:00,S1,[B1] Brie,3,12,14.4,Sales Order
    2026-03-03 10:00:00,S2,[B1] Brie,1,4,4.8,Sales Order`,
    { Brie: [2, 4] },
  ],
  "ERPNext's stock ledger": [
    `Date,Item,Item Name,Stock UOM,In Qty,Out Qty,Balance Qty,Warehouse,Voucher Type,Voucher #
    2026-03-02 08:00:00,B1,Brie,Nos,12,0,12,Main,Purchase Receipt,PR-1
    2026-03-02 10:00:00,B1,Brie,Nos,0,-3,9,Main,Sales Invoice,SI-1
    2026-03-03 10:00:00,B1,Brie,Nos,0,-1,8,Main,Sales Invoice,SI-2
    2026-03-03 18:00:00,B1,Brie,Nos,0,-5,3,Main,Stock Entry,SE-1`,
    { Brie: 2 },
  ],
  "Loyverse receipts in Spanish": [
    `Fecha,Número de recibo,Tipo de recibo,REF,Artículo,Cantidad,Ventas brutas,Descuentos,Ventas netas,Costo de los bienes,Beneficio bruto,Estado
    13/03/2026 08:05,1-1001,Venta,10,Brie,3.000,15.00,3.00,12.00,6.00,6.00,Cerrado
    14/03/2026 08:05,1-1002,Venta,10,Brie,1.000,5.00,1.00,4.00,2.00,2.00,Cerrado`,
    { Brie: [2, 4, 2] },
  ],
  "Lightspeed X-Series sales history": [
    `Date,Receipt Number,Line Type,Customer Code,Customer Name,Note,Quantity,Subtotal,Sales Tax,Discount,Loyalty,Total,Paid,Details,Register,User,Status,Sku
    2026-03-02 08:00:00,1,Sale,WALKIN,,,5,16,0,0,0,16,,3 X Brie + 2 X Feta,Main,ann,CLOSED,
    2026-03-02 08:00:00,1,Sale Line,,,,3,12,0,0,0,12,,Brie,,,,10001
    2026-03-02 08:00:00,1,Sale Line,,,,2,4,0,0,0,4,,Feta,,,,10002
    2026-03-02 08:00:00,1,Payment,,,,,,,,,,16,Cash,,,,
    2026-03-03 08:00:00,2,Sale,WALKIN,,,9,36,0,0,0,36,,9 X Brie,Main,ann,VOIDED,
    2026-03-03 08:00:00,2,Sale Line,,,,9,36,0,0,0,36,,Brie,,,,10001
    2026-03-03 09:00:00,3,Sale,WALKIN,,,1,4,0,0,0,4,,1 X Brie,Main,ann,CLOSED,
    2026-03-03 09:00:00,3,Sale Line,,,,1,4,0,0,0,4,,Brie,,,,10001`,
    { Brie: [2, 4], Feta: [1, 2] },
  ],
  "Lightspeed R-Series lines": [
    `ID,Date,Description,Qty,Retail,Subtotal,Discount,Tax,Total,Customer
    71,2026-03-02,Brie,3,$4.00,$12.00,$0.00,0%,$12.00,
    71,2026-03-02,Feta,2,$2.00,$4.00,$0.00,0%,$4.00,
    72,2026-03-03,Brie,1,$4.00,$4.00,$0.00,0%,$4.00,`,
    { Brie: [2, 4], Feta: [1, 2] },
  ],
  "Loyverse receipts by item": [
    `Date,Receipt number,Receipt type,Category,SKU,Item,Variant,Quantity,Gross sales,Discounts,Net sales,Cost of goods,Gross profit,POS,Store,Cashier name,Comment,Status
    13/03/2026 08:00,1-1001,Sale,Dairy,10001,Brie,,5.000,20.00,0.00,20.00,15.00,5.00,POS 1,Main,Ann,,Closed
    14/03/2026 08:00,1-1002,Refund,Dairy,10001,Brie,,1.000,4.00,0.00,4.00,3.00,1.00,POS 1,Main,Ann,,Closed
    14/03/2026 09:00,1-1003,Sale,Dairy,10001,Brie,,7.000,28.00,0.00,28.00,21.00,7.00,POS 1,Main,Ann,,Cancelled`,
    { Brie: [2, 4, 3] },
  ],
  "Loyverse receipts": [
    `Date,Receipt number,Receipt type,Gross sales,Net sales,Cost of goods,Payment type,Description,Status
    3/13/26 8:00 AM,1-1001,Sale,24.00,24.00,9.00,Cash,"5 x Brie, 2 x Eggs, 6",Closed
    3/14/26 8:00 AM,1-1002,Refund,-4.00,-4.00,-3.00,Cash,1 x Brie,Closed`,
    { Brie: 2, "Eggs, 6": 1 },
  ],
  "WooCommerce analytics orders": [
    `Date,Order #,Status,Customer,Customer type,Product(s),Items sold,Coupon(s),N. Revenue
    2026-03-02 08:00:00,51,completed,Ann,new,"3× Brie, 2× Feta",5,,16
    2026-03-03 08:00:00,52,failed,Bo,new,9× Brie,9,,36
    2026-03-03 09:00:00,53,processing,Cy,new,1× Brie,1,,4`,
    { Brie: 2, Feta: 1 },
  ],
  "WooCommerce order lines": [
    `Order Number,Order Status,Order Date,First Name (Billing),Order Total Amount,SKU,Item #,Item Name,Quantity (- Refund),Item Cost
    51,Completed,2026-03-02 08:00,Ann,16,,1,Brie,3,4
    51,Completed,2026-03-02 08:00,Ann,16,,2,Feta,2,2
    53,Completed,2026-03-03 09:00,Cy,6,,1,Feta,1,2
    53,Completed,2026-03-03 09:00,Cy,6,,2,Brie,1,4`,
    { Brie: [2, 4], Feta: [1.5, 2] },
  ],
  "QuickBooks sales by product detail": [
    `Corner Shop
    Sales by Product/Service Detail
    "March 13-14, 2026"

    ,Date,Transaction Type,Num,Customer,Memo/Description,Qty,Sales Price,Amount,Balance
    Dairy
    Brie
    ,03/13/2026,Invoice,1001,Ann,Soft cheese,5.00,4.00,20.00,20.00
    ,03/14/2026,Credit Memo,1002,Ann,,-1.00,4.00,-4.00,16.00
    Total for Brie,,,,,,4.00,,$16.00
    Feta
    ,03/13/2026,Sales Receipt,1003,Bo,Soft cheese,2.00,2.00,4.00,4.00
    Total for Feta,,,,,,2.00,,$4.00
    TOTAL,,,,,,6.00,,$20.00

    "Monday, Mar 16, 2026 08:00:00 AM GMT-7 - Accrual Basis"`,
    { Brie: [2, 4], Feta: [1, 2] },
  ],
  "Zoho invoices": [
    `Invoice Date,Invoice ID,Invoice Number,Invoice Status,Customer Name,Due Date,SubTotal,Total,Item Name,Item Desc,Quantity,Item Total,Item Price,SKU
    2026-03-02,9001,INV-1,Closed,Ann,2026-04-01,16,16,Brie,,3.00,12.00,4.00,B1
    2026-03-02,9001,INV-1,Closed,Ann,2026-04-01,16,16,Feta,,2.00,4.00,2.00,F1
    2026-03-03,9002,INV-2,Draft,Bo,2026-04-02,36,36,Brie,,9.00,36.00,4.00,B1
    2026-03-03,9003,INV-3,Overdue,Cy,2026-04-02,4,4,Brie,,1.00,4.00,4.00,B1`,
    { Brie: [2, 4], Feta: [1, 2] },
  ],
  "Odoo orders with their lines": [
    `Order Reference,Order Date,Customer,Status,Total,Order Lines/Product,Order Lines/Quantity,Order Lines/Unit Price
    S001,2026-03-02 08:00:00,Ann,Sales Order,16,[B1] Brie,3,4
    ,,,,,[F1] Feta,2,2
    S002,2026-03-03 08:00:00,Bo,Quotation,38,[B1] Brie,9,4
    ,,,,,[F1] Feta,1,2
    S003,2026-03-03 09:00:00,Cy,Sales Order,4,[B1] Brie,1,4`,
    { Brie: [2, 4], Feta: [1, 2] },
  ],
  "ERPNext item-wise sales register": [
    `Item Code,Item Name,Item Group,Description,Invoice,Posting Date,Customer,Customer Name,Stock Qty,Stock UOM,Rate,Amount,Total Tax,Total
    B1,Brie,Dairy,Soft,SINV-1,13-03-2026,C1,Ann,3,Nos,4,12,1,13
    F1,Feta,Dairy,Soft,SINV-1,13-03-2026,C1,Ann,2,Nos,2,4,0,4
    B1,Brie,Dairy,Soft,SINV-2,14-03-2026,C2,Bo,1,Nos,4,4,0,4
    Total,,,,,,,,6,,,20,1,21`,
    { Brie: [2, 4], Feta: [1, 2] },
  ],
  "grocy stock journal": [
    `Product,Amount,Transaction time,Transaction type,Location,Done by
    Brie,12 Pieces,2026-03-02 07:00:00,Purchase,Fridge,ann
    Brie,-3 Pieces,2026-03-02 08:00:00,Consume,Fridge,ann
    Brie,-5 Pieces,2026-03-03 08:00:00,Consume Spoiled,Fridge,ann
    Brie,-1 Piece,2026-03-03 09:00:00,Consume,Fridge,ann
    Feta,-2 Tubs,2026-03-03 09:00:00,Consume,Fridge,ann
    Feta,-4 Tubs,2026-03-03 10:00:00,Inventory correction,Fridge,ann`,
    { Brie: 2, Feta: 1 },
  ],
};

test.each(Object.entries(EXPORTS))("%s", async (_, [csv, expected]) => {
  expect(await ratesIn(csv)).toEqual(expected);
  const rows = rowsOf(csv);
  expect(await layoutIfHistory(rows, () => [rows])).toBeDefined();
});

test.each([
  ["Belegdatum,Bon-Nr.,Belegart,Artikelbezeichnung,Menge,Umsatz", "Verkauf", "Retoure"],
  ["Date de vente,N° ticket,Type,Désignation,Qté,Montant TTC", "Vente", "Remboursement"],
  ["Fecha,Folio,Tipo de recibo,Producto,Cantidad,Importe", "Venta", "Devolución"],
  ["Data da venda,Cupom,Tipo,Produto,Qtde,Valor total", "Venda", "Devolução"],
  ["Data,Scontrino,Tipo,Articolo,Quantità,Importo", "Vendita", "Reso"],
  ["Datum,Kassabon,Soort,Omschrijving,Aantal,Bedrag", "Verkoop", "Retour"],
  ["销售日期,订单号,销售类型,商品名称,销量(千克),销售金额(元)", "销售", "退货"],
  ["取引日時,レシート番号,取引区分,商品名,数量,金額", "通常", "返品"],
])("till lines under %s", async (header, sale, refund) => {
  const csv = `${header}
    2026-03-02,1,${sale},Brie,5,20
    2026-03-03,2,${refund},Brie,1,4`;
  expect(await ratesIn(csv)).toEqual({ Brie: [2, 4] });
});
