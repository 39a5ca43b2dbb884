import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import type { Actor } from "../access";
import { actorOf } from "./auth";

/** Every page and server action starts here. A layout's check does not cover them. */
export const requireActor = cache(async (): Promise<Actor> => {
  return (await actorOf(await headers())) ?? redirect("/sign-in");
});
