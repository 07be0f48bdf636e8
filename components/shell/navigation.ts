import {
  FileText,
  Filter,
  House,
  ListOrdered,
  Rocket,
  SlidersHorizontal,
  SquareFunction,
  Table2,
  Workflow,
  type LucideIcon,
} from "lucide-react";

export interface Screen {
  path: string;
  name: string;
  icon: LucideIcon;
  /** Whether it shows one entity, so that going to it can keep the entity in view. */
  byEntity?: boolean;
}

export const NAVIGATION: { heading?: string; screens: Screen[] }[] = [
  {
    screens: [
      { path: "/", name: "Home", icon: House },
      { path: "/preview", name: "Preview", icon: FileText },
    ],
  },
  {
    heading: "Defaulting",
    screens: [
      { path: "/attributes", name: "Entity Attributes", icon: Table2, byEntity: true },
      { path: "/conditions", name: "Condition Templates", icon: Filter, byEntity: true },
      { path: "/rules", name: "Defaulting Rules", icon: ListOrdered, byEntity: true },
      { path: "/dependencies", name: "Dependencies", icon: Workflow, byEntity: true },
      { path: "/functions", name: "Functions", icon: SquareFunction },
      { path: "/profiles", name: "Profile Options", icon: SlidersHorizontal },
    ],
  },
  { heading: "Manage", screens: [{ path: "/changes", name: "Review and Generate", icon: Rocket }] },
];
