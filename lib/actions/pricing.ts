"use server";

import { changePrices, reviewPriceChange } from "@/lib/services/pricing/price-lines/change-prices";
import { deletePriceLine, savePriceLine } from "@/lib/services/pricing/price-lines/revise-line";
import { purgeRequests } from "@/lib/services/pricing/requests/purge-requests";
import {
  saveContext,
  savePricingAttribute,
  saveTransactionEntity,
  saveValueSet,
} from "@/lib/services/pricing/setup/save-attributes";
import { saveLink } from "@/lib/services/pricing/setup/save-link";
import {
  saveFormula,
  saveModifier,
  saveModifierList,
  savePhase,
  savePriceList,
  saveQualifierGroup,
} from "@/lib/services/pricing/setup/save-lists";
import { tryLink } from "@/lib/services/pricing/setup/try-link";
import { readAction, writeAction } from "./serve-action";

export const tryLinkAction = readAction(tryLink);
export const saveTransactionEntityAction = writeAction(saveTransactionEntity);
export const saveValueSetAction = writeAction(saveValueSet);
export const saveContextAction = writeAction(saveContext);
export const savePricingAttributeAction = writeAction(savePricingAttribute);
export const saveLinkAction = writeAction(saveLink);
export const savePriceListAction = writeAction(savePriceList);
export const savePriceLineAction = writeAction(savePriceLine);
export const reviewPriceChangeAction = readAction(reviewPriceChange);
export const changePricesAction = writeAction(changePrices);
export const deletePriceLineAction = writeAction(deletePriceLine);
export const saveModifierListAction = writeAction(saveModifierList);
export const saveModifierAction = writeAction(saveModifier);
export const saveQualifierGroupAction = writeAction(saveQualifierGroup);
export const savePhaseAction = writeAction(savePhase);
export const saveFormulaAction = writeAction(saveFormula);
export const purgeRequestsAction = writeAction(purgeRequests);
