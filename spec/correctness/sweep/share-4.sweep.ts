import { sweepShare } from "./sweep";

sweepShare(4);
