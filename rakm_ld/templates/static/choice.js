// Sends the server the part of an IRI after "#", which a link keeps from it.
"use strict";

const id = decodeURIComponent(location.search.replace("?id=", "") + location.hash);
location.replace(`?${new URLSearchParams({ id, whole: 1 })}`);
