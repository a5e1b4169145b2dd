/** What a history's column can hold, by the name that a correction gives it. */
export const ROLES = {
  date: "Date",
  month: "Month of the date",
  year: "Year of the date",
  product: "Product",
  code: "Product code",
  variant: "Variant",
  units: "Units sold",
  unit: "Unit of measure",
  refunded: "Units refunded",
  price: "Price per unit",
  revenue: "Revenue",
  cost: "Cost per unit",
  cost_of_goods: "Cost of goods sold",
  currency: "Currency",
  status: "Kind of line",
  cancelled: "Cancelled",
  closed: "Shop closed",
  open: "Shop open",
  sold_out: "Sold out",
  in_stock: "In stock",
  promotion: "Promotion",
  store: "Store",
  receipt: "Receipt",
} as const;

export type Role = keyof typeof ROLES;

/** The headers of each, best first. Other languages are put into English before they get here. */
export const HEADERS: Readonly<Record<Role, string>> = {
  date: `business date, sale date, sales date, date of sale, date sold, sold on, sold at, date,
    transaction date, order date, invoice date, posting date, receipt date, used date, day,
    date time, date and time, timestamp, transaction time, booking time, order time, sale time,
    created at, order created at, completed at, paid at, paid date, date paid, purchase date,
    ds, dt, time, week, week starting, week commencing, week of, week ending, month, period`,
  month: "month",
  year: "year",
  product: `lineitem name, product name, item name, product title, article name, product, item,
    article, menu item, product service, product service full name, product variant, items,
    products, dish, title, item description, product description, name, description, details,
    memo description, memo`,
  code: `lineitem sku, sku, variant sku, product variant sku, product sku, item sku, sku code,
    sku id, product code, item code, article code, stock code, internal reference, plu, barcode,
    ean, upc, gtin, product id, item id, item number, item no, item nbr, article number,
    article no, product number, code, id`,
  variant: `variant, variant name, variant title, product variant title, variation, variation name,
    product variation, price point name, size, flavour, flavor`,
  units: `net quantity, net qty, net items sold, net units, quantity refund, lineitem quantity,
    quantity sold, qty sold, units sold, sold quantity, sold qty, sold units, sales quantity,
    sales qty, unit sales, sales units, number sold, sold, stock qty, quantity, qty, units, demand,
    items sold, sales volume, total quantity, total qty, product quantity, item quantity, pieces,
    pcs, out qty, qty out, qty ordered, quantity ordered, ordered quantity, qty invoiced, usage, consumption, count,
    volume, sales, daily sales, rate, amount`,
  unit: "unit, uom, unit of measure, measure, usage unit, sales unit, u per m, metric",
  refunded: `items refunded, units refunded, quantity refunded, refunded quantity, qty refunded,
    refunded qty, units returned, quantity returned, returned quantity, qty returned, returned qty,
    return qty, return quantity, refund qty, refund quantity, returns, refunds, returned, refunded,
    refund, return`,
  price: `lineitem price, price per unit sold, sold price, unit price, price per unit, price unit, unit selling price, item price,
    selling price, sales price, sale price, price, product price, retail, retail price, rate`,
  revenue: `net sales, net revenue, untaxed total, untaxed amount, line total, item total, total price, line amount, net amount,
    revenue, turnover, gross sales, product sales, total sales, sales value, sales amount,
    subtotal, amount, total amount, total, sales, takings, value, money`,
  cost: "unit cost, cost per unit, cost per item, cost price, purchase price, item cost, cost, costs",
  cost_of_goods: "cost of goods, cost of goods sold, cogs, total cost, cost of sales, line cost",
  currency: "currency, currency code",
  status: `status, state, type, line type, event type, receipt type, transaction type, booking type,
    sale type, sales type, sale kind, document type, doc type, voucher type, movement type, financial status, order status, invoice status,
    payment status, note, notes, comment, comments, remark, remarks`,
  cancelled: "cancelled, canceled, cancelled at, void, voided, undone, spoiled, deleted",
  closed: "closed, shop closed, store closed, closed day, shut",
  open: "open, shop open, store open, opened",
  sold_out: "sold out, stockout, stock out, stocked out, out of stock, oos, ran out",
  in_stock: "in stock, available",
  promotion: "promotion, promo, on promotion, on promo, promoted, on offer, offer, special offer",
  store:
    "store, store name, store id, store number, store nbr, shop, location, branch, outlet, site, warehouse, region",
  receipt: `receipt, receipt number, receipt no, receipt id, ticket, ticket number, ticket no,
    ticket id, transaction, transaction id, transaction no, transaction number, order, order id,
    order number, order no, order reference, order ref, order name, invoice, invoice number,
    invoice no, invoice id, sale id, bill no, check id, num`,
};

/** Beside one of these and no price, plain "Sales" are money. */
export const OF_ACCOUNTS = /^((gross|net) )?(profit|cogs|cost of goods( sold)?)$/;

/** Headers that so often mean something else that the cells must bear them out. */
export const VAGUE =
  /^(name|title|description|details|memo.*|code|id|size|rate|amount|sales|value)$/;

/** Dates that are not those of sales. */
export const OTHER_DATE =
  /updat|modif|chang|edit|\blast|expir|\bexp\b|best before|\b(use|sell) by|\bbbd|valid|effective|\bdue|deliver|receiv|arriv|launch|added|listed|publish|review|count|check|\bas (of|at)\b|since|until|\b(start|end|from|to|next)\b|price|birth|manufact|produc(ed|tion)|harvest|pack|cancel|ship|sync|export|import/;

/** Those of them that will do beside units that were sold, where there is no other. */
export const DATE_OF_SUPPLY =
  /^((ship|shipping|delivery|start|from) date|date from|from|period start)$/;

export const UNITS_WORD = /\b(qty|quantity|units|sold|pcs|pieces|demand)\b/;

/** Figures that name something, and count nothing. */
export const NUMBERING =
  /(number|\b(no|nr|code|member|customer|table|till|register|zip|age|rating))$/;

/** Units, but not sold ones. */
export const NOT_SOLD =
  /\b(prod|produced|production|made|baked|prepared|stock|inventory|hand|left|leftovers?|unsold|wasted?|spoil\w*|delivered|received|purchased|bought|ordered|forecast|predicted|planned|target|budget|min|max|pack|case|in qty|qty in|incoming|balance|opening|closing|cumulative|running|[ym]td)\b/;

/** The columns of a till's report on each day's money. */
export const OF_TAKINGS =
  /\b(revenue|turnover|takings|profit|margin|tax(es)?|vat|discounts?|(net|gross) sales|sales (net|gross)|cost of goods|expenses|wages)\b|^(cash|card|tips|refunds?|returns|fees|float|balance)$/;

/** A header with one of these is no product's. */
export const CIRCUMSTANCE =
  /\b(temp|temperature|t(min|max|avg)|humid|humidity|rainfall|snowfall|prec|precip|precipitation|prcp|pres|pressure|windspeed|wspd|wdir|wpgt|tsun|dew|dewpoint|visibility|feels|feelslike|sunrise|sunset|radiation|weather|celsius|fahrenheit|uv|weekday|dow|dayofweek|footfall|customers?|visitors?|guests?|covers|transactions|receipts|tickets|staff|employees|promo\w*|price|cost|cpi|unemployment|index|unnamed|flag|lag|id|notes?|comments?)\b|^(is|has) /;

/** A header of nothing but these is no product's, though "Snow peas" and "Holiday cake" are. */
export const CIRCUMSTANCE_PARTS = `sun, sunshine, sunny, rain, rainy, snow, wind, cloud, clouds,
  cloudy, cover, fog, storm, holiday, holidays, schoolholiday, school, public, bank, state,
  national, vacation, event, events, christmas, easter, payday, weekend, workday, working, day,
  days, week, month, quarter, year, season, hour, hours, time, date, monday, tuesday, wednesday,
  thursday, friday, saturday, sunday, mean, avg, average, min, max, high, low, total, sum, all,
  grand, daily, speed, gust, dur, duration, height, depth, amount, count, number, no, nr, row, of,
  the, in, per, mm, cm, km, kmh, mph, h, m, s, c, f, cash, card, tips, orders, traffic, sales,
  units, sold, qty, quantity, items, products`;

/** A row that adds up a day, under a product's name. */
export const DAY_TOTAL = /^((day|daily|week|weekly) total|total( of| for)?( the)? (day|week))$/;

/** The units of measure that mean a single piece. */
export const SINGLE = /^(ea|each|pcs?|pieces?|units?|items?|nos?|st|x|1)$/;

/** In a record of stock movements, the kinds of line that are sales, and those that are not. */
export const MOVEMENTS = {
  sale: /^(sales?|sold|out)$/,
  other:
    /^(in|delivery|received|goods (in|receipt|received)|restock|adjustment|(stock ?)?(count|take)|damaged?|loss|shrink(age)?|write off)$/,
};

/** What a cell says of its line, or of its day. */
export const STATES = {
  void: /^(cancell?ed|void(ed)?|draft|failed|deleted|trash|expired|quot(e|ation)( sent)?|estimate|saved|parked|payment pending|pending payment|purchase( receipt| invoice)?|stock (entry|reconciliation)|inventory correction|product opened|transfer.*|stock edit.*|self production|waste|.*spoiled)$/,
  refund: /^(refund|return|sales? return|credit (note|memo)|refund receipt)$/,
  reversed: /^(refunded|returned)$/,
  consumed: /^consum(e|ed|ption)$/,
  closed: /^((shop|store) )?(closed|shut)\b/,
  soldOut: /\b(sold ?out|stock ?out|out of stock|oos|ran out)\b/,
  promotion: /^(promo|promotion|offer)\b/,
  no: /^(0( 0+)?|no?|f|false|none|null|nan?|n per a|)$/,
} as const;
