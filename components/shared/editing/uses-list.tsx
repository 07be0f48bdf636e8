import type { ReactNode } from "react";
import type { Use } from "@/lib/services/data/records/record-uses";
import type { ItemDescription } from "@/lib/services/setup/kinds";
import { Link } from "../../ui/link";
import { Part } from "../../ui/panel";

export function UsesList({ uses }: { uses: (Use & Partial<ItemDescription>)[] }): ReactNode {
  return (
    <ul tabIndex={-1} className="max-h-72 divide-y overflow-y-auto rounded-md border">
      {uses.map(({ title, detail, place, href }, index) => (
        <li key={index} className="px-3 py-1.5">
          {href ? (
            <Link href={href} className="link">
              {title}
            </Link>
          ) : (
            title
          )}
          <p className="text-xs text-muted">{place?.kind === "function" ? "Function" : detail}</p>
        </li>
      ))}
    </ul>
  );
}

export function WhereUsed({
  uses,
  children,
}: {
  uses: ItemDescription[];
  children: ReactNode;
}): ReactNode {
  return (
    <Part title="Where used">
      {uses.length > 0 ? <UsesList uses={uses} /> : <p className="text-muted">{children}</p>}
    </Part>
  );
}
