// By ISO 4217. `Intl` is no substitute: it follows everyday use, and so drops the Iraqi dinar's three.
const NOT_TWO = {
  0: "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF",
  3: "BHD IQD JOD KWD LYD OMR TND",
  4: "CLF UYW",
};

const DECIMALS = new Map(
  Object.entries(NOT_TWO).flatMap(([decimals, codes]) =>
    codes.split(" ").map((code) => [code, Number(decimals)]),
  ),
);

/** The decimals of a currency's smallest unit. An unknown code has 2. */
export function currencyDecimals(currency: string | null): number {
  return DECIMALS.get(currency?.toUpperCase() ?? "") ?? 2;
}
