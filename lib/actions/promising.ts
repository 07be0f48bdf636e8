"use server";

import { deleteMovement, saveMovement } from "@/lib/services/data/inventory/save-movement";
import { deleteStocked, saveStocked } from "@/lib/services/data/inventory/save-stocked";
import {
  rescheduleBooking,
  unscheduleBooking,
} from "@/lib/services/promising/bookings/move-booking";
import { bookInquiry } from "@/lib/services/promising/inquiry/book-inquiry";
import { runInquiry } from "@/lib/services/promising/inquiry/run-inquiry";
import { savePromisingItem } from "@/lib/services/promising/setup/save-item";
import { readAction, writeAction } from "./serve-action";

export const runInquiryAction = readAction(runInquiry);
export const bookInquiryAction = writeAction(bookInquiry);
export const rescheduleBookingAction = writeAction(rescheduleBooking);
export const unscheduleBookingAction = writeAction(unscheduleBooking);
export const saveStockedAction = writeAction(saveStocked);
export const deleteStockedAction = writeAction(deleteStocked);
export const saveMovementAction = writeAction(saveMovement);
export const deleteMovementAction = writeAction(deleteMovement);
export const savePromisingItemAction = writeAction(savePromisingItem);
