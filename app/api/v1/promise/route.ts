import { postJson } from "@/app/_lib/post-json";
import { problemResponse, respond } from "@/app/_lib/respond";
import { promiseRequest } from "@/lib/services/promising/call-atp";

export const POST = postJson(promiseRequest, (result) => {
  if (!result.ok || result.value.return_status === "S") return respond(result);

  const { return_status, problems } = result.value;
  if (return_status === "E")
    return problemResponse(422, problems[0]?.text, { return_status, problems });

  console.error("Promising failed.", problems[0]?.text);
  return problemResponse(500, "Promising failed, and nothing was booked.", {
    return_status,
    problems: [],
  });
});
