import { sweepShare } from "./sweep";

sweepShare(3);
