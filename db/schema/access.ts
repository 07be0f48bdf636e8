import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";

// The first four tables are better-auth's, under this project's names.

export type Role = "viewer" | "analyst" | "publisher" | "admin";
export type KeyScope = "evaluate" | "commit" | "write-data";

const MOMENT = { mode: "timestamp_ms" } as const;

const stamps = {
  createdAt: integer(MOMENT).notNull(),
  updatedAt: integer(MOMENT).notNull(),
};

export const people = sqliteTable("people", {
  id: text().primaryKey(),
  name: text().notNull(),
  email: text().notNull().unique(),
  emailVerified: integer({ mode: "boolean" }).notNull(),
  image: text(),
  role: text().$type<Role>().notNull(),
  /** Until it is replaced, signing in with it gives access to nothing else. */
  hasOneTimePassword: integer({ mode: "boolean" }).notNull(),
  lastSignIn: text(),
  ...stamps,
});

export const sessions = sqliteTable(
  "sessions",
  {
    id: text().primaryKey(),
    userId: text()
      .notNull()
      .references(() => people.id, { onDelete: "cascade" }),
    token: text().notNull().unique(),
    expiresAt: integer(MOMENT).notNull(),
    ipAddress: text(),
    userAgent: text(),
    ...stamps,
  },
  (table) => [index("sessions_user").on(table.userId)],
);

/** A way for a person to sign in: a password's hash, or who they are to the single sign-on provider. */
export const credentials = sqliteTable(
  "credentials",
  {
    id: text().primaryKey(),
    userId: text()
      .notNull()
      .references(() => people.id, { onDelete: "cascade" }),
    providerId: text().notNull(),
    accountId: text().notNull(),
    password: text(),
    accessToken: text(),
    refreshToken: text(),
    idToken: text(),
    accessTokenExpiresAt: integer(MOMENT),
    refreshTokenExpiresAt: integer(MOMENT),
    scope: text(),
    ...stamps,
  },
  (table) => [index("credentials_user").on(table.userId)],
);

/** Single sign-ons that are under way. */
export const verifications = sqliteTable("verifications", {
  id: text().primaryKey(),
  identifier: text().notNull(),
  value: text().notNull(),
  expiresAt: integer(MOMENT).notNull(),
  ...stamps,
});

/** A revoked key is kept, as the audit log names it. */
export const apiKeys = sqliteTable("api_keys", {
  id: integer().primaryKey(),
  name: text().notNull(),
  hash: text().notNull().unique(),
  /** Its first few characters, to tell it by. */
  start: text().notNull(),
  scopes: text({ mode: "json" }).$type<KeyScope[]>().notNull(),
  at: text().notNull(),
  by: text().notNull(),
  lastUsedOn: text(),
  revokedAt: text(),
});

export const approvals = sqliteTable("approvals", {
  id: integer().primaryKey(),
  /** The changes that were approved. After any further edit, the approval no longer matches. */
  proposal: text().notNull(),
  email: text()
    .notNull()
    .references(() => people.email, { onDelete: "cascade" }),
  at: text().notNull(),
});
