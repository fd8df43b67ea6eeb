import { sweepShare } from "./sweep";

sweepShare(1);
