import type { Field } from "../fields";

/**
 * What shop systems and their users call each field, best first. These are further off than the
 * names that an input declares, so they give way to those, and to a value given for all rows.
 */
export const FURTHER_NAMES: Readonly<Partial<Record<Field, string>>> = {
  product: `title, product title, product service name, product service, product service full name,
    display name, item title, menu item, ingredient, ingredient name, product full name,
    title short, composite item name, item full name`,
  price: `regular price, normal price, original price, full price, selling rate, sales price rate, lst price,
    public price, price list rate, ppu, rrp, srp, msrp`,
  cost: `purchase rate, buying rate, supply price, last purchase price, last purchase rate,
    valuation rate, last cost, costs, price cost, wholesale, trade price, wc cog cost`,
  rate: `items sold, net items sold, net quantity, net qty, number sold, no sold, sold qty,
    sold quantity, total sold, total units sold, total qty sold, total quantity sold,
    total items sold, total sales qty, total sales quantity, total sales units, sales count, velocity, sales velocity, movement`,
  shelf_life: `min shelf life, minimum shelf life, shelf life min, expiration time, life time,
    storage life, keeps for, shelf life value, shelf life period, shelf life duration,
    shelf life time, total shelf life, expiry period, default due`,
  case_pack: `items per case, pieces per case, pcs per case, count per case, case count, case units,
    qty per box, qty per carton, pcs per box, pcs per carton, box size, box qty, carton qty,
    quantity per case, quantity per box, units per tray, units per crate, units per outer, case content, case contents, size case,
    units per cs, qty per cs, pcs per cs, cs qty, cs pack, units per ctn, qty per ctn, pcs per ctn, ctn qty,
    pack count, pack, outer size, qu factor purchase to stock`,
  variant: `variant name, variant title, variant values, variation, variation name,
    price point name, name subtitle, subtitle, size, flavour, flavor, colour, color,
    option, variety, item variation`,
  handle: "url handle",
  revenue: `sales value, sales amount, sales revenue, n revenue, total revenue, turnover, takings,
    gross sales, gross revenue, total sales, selling amount, untaxed total, product sales`,
  cost_of_goods: "cogs, cost of sales, total cogs, total cost of goods, buying amount, total cost",
  refunded: "items refunded, units returned, items returned, qty returned, returned quantity",
  code: "internal reference, custom sku, system id, reference, ref, part number, stock code",
  supplier: `supplier name, vendor, vendor name, preferred supplier, preferred vendor,
    main supplier, primary supplier, wholesaler, distributor`,
  on_hand: `quantity on hand, qty on hand, on hand quantity, on hand qty, current stock, stock,
    in stock, stock quantity, stock qty, quantity in stock, qty in stock, units in stock,
    stock level, current quantity, variant inventory qty, inventory quantity, inventory, soh, qoh,
    actual qty, available stock, available quantity, available qty, closing stock,
    initial qty, opening stock, stock amount, qty available`,
  on_order: `quantity on order, qty on order, qty on po, quantity on purchase order, incoming,
    incoming quantity, incoming qty, in transit, open orders, ordered qty`,
  shared_cost: "shared delivery cost, shared order cost, joint order cost, cost per visit",
  min_value: `minimum order value, min order value, minimum spend, min spend, mov,
    minimum order amount, min order amount`,
  expiry: `expiry date, expiration date, expiration, expires, expires on, exp date, exp,
    best before, best before date, use by, use by date, sell by, sell by date, bbd, due date,
    days left, days remaining, remaining days, days until expiry, remaining shelf life`,
  units:
    "quantity, qty, count, counted, counted quantity, qty invoiced, qty delivered, qty ordered, amount",
};

/** The same for names that mean a field only with a unit of time, as in "Venta semanal". */
export const FURTHER_TIMED_NAMES: Readonly<Partial<Record<Field, string>>> = {
  rate: "sale, pieces, items, use",
  shelf_life: "keeps, expiration, until expiry, to expire, good for, freshness, sell by",
};

/** Loosely, "Default unit cost" and "Variant price" are the cost and the price. */
export const FURTHER_FILLERS = "default|variant|meta|^(?:us|en|nl|de|fr|es)(?= title| variant)";

/** A sales report has such a column, and a list of products does not. */
export const REPORT_MARKER = /^(gross profit|% of sales|cogs|cost of goods sold)$/;

/** What a sales report may call the money taken. The first leaves out most tax and discounts. */
export const VAGUE_TOTALS = [
  /^(subtotal w per discounts|net (amount|total)|(amount|total) net)$/,
  /^sub ?total$/,
  /^(amount|total|total amount|line total|total price)$/,
];

export const GROCY_MARKER = /^(next due date|min stock amount)$/;

export const TAX = /\b(vat|tax|gst)\b/;

/** Beside a column such as these, "Min Qty" is hardly a second stock level. */
export const STOCK_THRESHOLD =
  /\b(reorder (point|level|pt)|(min(imum)?|safety|low) stock|par level)\b/;

/** Systems that keep several shops end a header with the shop's name, as in "Price [Corner]". */
export const PLACE_MARKER =
  /^(?:available for sale|low stock|in stock(?= \()|new quantity|stock alert count|restock level) (?:\( )?(.+)$/;

/** What systems call the variant of a product that has only one. */
export const NO_VARIANT = /^(default( title)?|regular|standard|none|n\/a)$/i;

/** In a table of sales by age, a word is enough to tell the two columns apart. */
export const AGE_WORDS = /\bage\b|since|deliver|^(hour|day|week|month|year)s?\b/;
export const SALES_WORDS = /sales|sold|units|demand|quantity|qty/;
export const FROM_EXPIRY = /left|remain|expir|until/;
export const FROM_DELIVERY = /deliver|receipt|arriv/;

/** ERPNext describes its columns in several rows under the header, and ends with this. */
export const DATA_MARKER = /start entering data below this line/i;
