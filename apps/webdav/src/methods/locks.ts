import type { Request } from "express";
import { type AuthResponse, LOCK, UNLOCK } from "nephele";
import { Refusal } from "../replies.js";
import { readXml } from "../xml/read-xml.js";

export class Lock extends LOCK {
  override async getBodyXML(_request: Request, response: AuthResponse): Promise<string | null> {
    return (await readXml(response))?.text ?? null;
  }
}

export class Unlock extends UNLOCK {
  /** Nephele answers an unknown token with 207, which clients take for success. */
  override async run(request: Request, response: AuthResponse): Promise<void> {
    const { adapter, baseUrl } = response.locals;
    const resource = await adapter.getResource(this.getRequestUrl(request), baseUrl);
    const locks = await this.getLocks(request, response, resource);
    const given = request.get("Lock-Token")?.trim();
    if (
      given &&
      ![...locks.resource, ...locks.depthInfinity].some((l) => given === `<${l.token}>`)
    ) {
      throw new Refusal(409, "That token does not lock this file.");
    }
    return super.run(request, response);
  }
}
