import type { Field } from "../fields";

/**
 * What shop systems and their users call each field, best first. These are further off than the
 * names that an input declares, so they give way to those, and to a value given for all rows.
 */
export const FURTHER_NAMES: Readonly<Partial<Record<Field, string>>> = {
  code: `sku, sku code, sku id, product code, item code, article code, product id, item id,
    item number, item no, article number, article no, code, id, plu, barcode, ean, upc, gtin`,
  supplier: `supplier name, vendor, vendor name, preferred supplier, preferred vendor,
    default supplier, default vendor, default vendor name, main supplier, wholesaler, distributor`,
  on_hand: `quantity on hand, qty on hand, on hand quantity, on hand qty, current stock, stock,
    in stock, stock quantity, stock qty, quantity in stock, qty in stock, units in stock,
    stock level, current quantity, variant inventory qty, inventory quantity, inventory, soh, qoh,
    actual qty, available stock, available quantity, available qty, closing stock`,
  on_order: `quantity on order, qty on order, qty on po, quantity on purchase order, incoming,
    incoming quantity, incoming qty, in transit, open orders, ordered qty`,
  shared_cost: "shared delivery cost, shared order cost, joint order cost, cost per visit",
  min_value: `minimum order value, min order value, minimum spend, min spend, mov,
    minimum order amount, min order amount`,
  expiry: `expiry date, expiration date, expiration, expires, expires on, exp date, exp,
    best before, best before date, use by, use by date, sell by, sell by date, bbd, due date`,
  units: "quantity, qty, count, counted, counted quantity, amount",
};
