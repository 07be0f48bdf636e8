import { foreignKey, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { flag, ownership, version } from "./columns";
import { attributes } from "./dictionary";

export const dependencies = sqliteTable(
  "dependencies",
  {
    entity: text().notNull(),
    trigger: text().notNull(),
    dependent: text().notNull(),
    when: text(),
    enabled: flag(),
    ...ownership(),
    addition: flag(),
    version: version(),
  },
  (table) => [
    primaryKey({ columns: [table.entity, table.trigger, table.dependent] }),
    ...[table.trigger, table.dependent, table.when].map((column) =>
      foreignKey({
        columns: [table.entity, column],
        foreignColumns: [attributes.entity, attributes.code],
      }),
    ),
  ],
);
