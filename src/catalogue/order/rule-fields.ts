/** The columns of SIMULATE and REPLAY. */
export const RULE_FIELDS = [
  "rule",
  "profit",
  "error",
  "fill_rate",
  "waste_share",
  "deliveries",
] as const;
