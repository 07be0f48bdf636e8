/** Differs for each build, and is written into both its server code and its browser code. */
export const BUILD = process.env.NEXT_PUBLIC_BUILD;
