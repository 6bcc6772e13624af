import {
  viewsOf
} from "./chunk-S3WEB73E.js";
import "./chunk-IUCRDVVM.js";
import "./chunk-UAQAJRTA.js";
import "./chunk-G3CRL3X3.js";
import "./chunk-YAEE327K.js";
import "./chunk-N6TVYO4L.js";
import "./chunk-CGKXYC75.js";
import "./chunk-JI57JQ4R.js";
import "./chunk-OL5TOXXI.js";
import "./chunk-A27KTPYK.js";
import "./chunk-VDEJ46EF.js";
import "./chunk-RT6K74DT.js";
import "./chunk-A5MIUZ72.js";
import "./chunk-B4Y6M63H.js";
import "./chunk-MD6HBSZQ.js";
import "./chunk-MM5VIXN5.js";
import "./chunk-Y2WY3REQ.js";
import "./chunk-H23HBNTP.js";
import "./chunk-NJL7PK2V.js";
import "./chunk-M3XCAFMC.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-KTW3MLYA.js";
export {
  viewsOf
};
