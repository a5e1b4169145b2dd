/** Apart from the samples themselves, which the pane need not load to know them. */
export const SAMPLE_SHEET_NAMES = { catalogue: "Sample catalogue", sales: "Sample sales" };
