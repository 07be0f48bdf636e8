import {
  Boxes,
  CalendarClock,
  Database,
  FileText,
  Filter,
  FlaskConical,
  Grid3x3,
  History,
  House,
  Link2,
  ListOrdered,
  Percent,
  Plug,
  ReceiptText,
  Rocket,
  Route,
  ScanSearch,
  Sigma,
  SlidersHorizontal,
  SquareFunction,
  Table2,
  Tags,
  Warehouse,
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

/** It stands below the others, and stays in sight when they scroll. */
export const PUBLISHING: Screen = { path: "/changes", name: "Review and Generate", icon: Rocket };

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
      { path: "/lookups", name: "Lookup Tables", icon: Grid3x3 },
      { path: "/functions", name: "Functions", icon: SquareFunction },
      { path: "/profiles", name: "Profile Options", icon: SlidersHorizontal },
    ],
  },
  {
    heading: "Pricing",
    screens: [
      { path: "/pricing/links", name: "Attribute Linking", icon: Link2 },
      { path: "/pricing/contexts", name: "Contexts and Attributes", icon: Tags },
      { path: "/pricing/entities", name: "Transaction Entities", icon: Boxes },
      { path: "/pricing/lists", name: "Price Lists", icon: ReceiptText },
      { path: "/pricing/modifiers", name: "Modifiers", icon: Percent },
      { path: "/pricing/formulas", name: "Formulas", icon: Sigma },
      { path: "/pricing/requests", name: "Request Viewer", icon: ScanSearch },
    ],
  },
  {
    heading: "Availability",
    screens: [
      { path: "/availability", name: "Inquiry", icon: CalendarClock },
      { path: "/availability/supply", name: "Supply and Demand", icon: Warehouse },
      { path: "/availability/setup", name: "Availability Setup", icon: Route },
    ],
  },
  {
    heading: "Manage",
    screens: [
      { path: "/data", name: "Data", icon: Database },
      { path: "/past-orders", name: "Past Orders", icon: History },
      { path: "/scenarios", name: "Scenarios", icon: FlaskConical },
      { path: "/reference", name: "API Reference", icon: Plug },
    ],
  },
];
