import type { Inspector } from "../../core/records/kind.ts";
import { guidelineOf } from "./guideline.ts";

export interface GuidelineFacts {
  alwaysOn: boolean;
}

const inspectGuideline: Inspector<GuidelineFacts> = (record) => ({ facts: { alwaysOn: guidelineOf(record).alwaysOn } });

export const INSPECTORS = { guideline: inspectGuideline };
