import { drawing } from "@/db/seed/sample/past-documents";
import { addDays } from "@/lib/engine/model/days";

const TERMS = ["Net 15", "Net 30", "Net 45", "Net 60"];
const METHODS = ["Ground", "Air", "Sea", "Courier"];
const SELLERS = ["Amara Oduya", "Bram Kessel", "Chiyo Narita", "Dario Venn", "Elke Sorrel"];

export const HEADINGS = [
  ...["Order Number", "Date Ordered", "Customer", "Payment Terms", "Request Date"],
  ...["Shipping Method", "Salesperson", "FOB"],
];

/**
 * An invented company whose clerks keep habits, and override one value in twenty:
 * - Payment Terms are the customer's, and the Request Date is nine days on.
 * - Each customer has a Shipping Method that is on no record.
 * - Each customer has a Salesperson, and got another halfway through.
 * - FOB is chance.
 */
export function inventCompany(
  seed: number,
  orderCount: number,
  customerCount: number,
): { orders: string[][]; customersFile: string } {
  const draw = drawing(seed * 7919);
  const among = (values: string[]) => values[draw(values.length)] ?? "";
  const mostly = (value: string, others: string[]) => (draw(20) === 0 ? among(others) : value);
  const dayAt = (days: number) => addDays("2024-01-01", days);

  const customers = Array.from({ length: customerCount }, (_, index) => ({
    key: `C${index}`,
    terms: among(TERMS),
    method: among(METHODS),
    sellers: [among(SELLERS), among(SELLERS)],
  }));

  const orders = Array.from({ length: orderCount }, (_, index) => {
    const {
      key = "",
      terms = "",
      method = "",
      sellers = [],
    } = customers[draw(customerCount)] ?? {};
    const day = Math.floor((index / orderCount) * 730);

    return [
      ...[`N${index}`, dayAt(day), key, mostly(terms, TERMS)],
      dayAt(day + (draw(20) === 0 ? draw(30) : 9)),
      mostly(method, METHODS),
      mostly(sellers[index < orderCount / 2 ? 0 : 1] ?? "", SELLERS),
      among(["Origin", "Destination", "Port"]),
    ];
  });

  return {
    orders,
    customersFile: csvOf(
      ["Key", "Name", "Payment Terms"],
      [...customers, { key: "NEW", terms: "Net 45" }].map(({ key, terms }) => [key, key, terms]),
    ),
  };
}

export function csvOf(headings: string[], rows: string[][]): string {
  return [headings, ...rows].map((row) => row.join()).join("\n");
}
