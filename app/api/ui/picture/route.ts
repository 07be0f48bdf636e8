import { manualPicture } from "@/lib/services/administration/manual";
import { refuse } from "@/lib/services/core/result";
import { screenRoute } from "../../../_lib/respond";

export const GET = screenRoute("read", ({ params }) => {
  const picture =
    manualPicture(params.name ?? "") ?? refuse("NOT_FOUND", "", "The manual has no such picture.");

  return new Response(picture as BodyInit, { headers: { "content-type": "image/png" } });
});
