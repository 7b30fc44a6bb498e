server-url = write the server's address as http://localhost:5000, with no password and no query
server-down = the server cannot be reached: { $cause }
server-timeout = the server did not answer within { $seconds } seconds
server-redirect = the server sends us on to { $target }. Nothing is sent there unless you name that address yourself
server-refused = the server refuses the request: { $detail }

server-not-osrm = its answer (HTTP { $status }) is not that of an OSRM server
server-osrm-garbled = its answer lacks some of the times, distances or waypoints that were asked for
server-osrm-too-big = the server finds even one leg too large a table: raise its --max-table-size
server-osrm-profiles = --osrm gives one set of travel times, and this day has its own profiles or costs of travel
server-osrm-no-coordinates = --osrm needs coordinates for every place, and there are none for { $names }
server-osrm-too-many = the day has { NUMBER($count, useGrouping: 1) } different places, and --osrm takes at most { NUMBER($most, useGrouping: 1) }. Split the day by region, or leave out --osrm for straight lines
server-osrm-progress = Asking for the roads between { NUMBER($count, useGrouping: 1) } places
server-osrm-read = Travel between the { NUMBER($count, useGrouping: 1) } places is by road, from { $url }.
server-osrm-read-as-needed = Travel between the { NUMBER($count, useGrouping: 1) } places is by road, from { $url }. Legs are fetched as questions need them, and the wait counts against the time limit.
server-off-the-map = { $who } is { NUMBER($km, useGrouping: 1) } km from the nearest road that the OSRM server knows. Are its coordinates right, and does the server's map cover it?
server-off-road = { $names } { $count ->
        [one] is
       *[other] are up to
    } { NUMBER($metres, useGrouping: 1) } m from the nearest road that the OSRM server knows, and that stretch is not counted as travel
server-no-route = the OSRM server finds no route for { NUMBER($count, useGrouping: 1) } { $count ->
        [one] leg
       *[other] legs
    } to or from { $who }, as from { $origin } to { $destination }. Move its coordinates to a road that joins the others, or leave it out

server-not-nominatim = its answer (HTTP { $status }) is not that of a Nominatim server
server-limit = the server takes no more requests from us (HTTP { $status }). The addresses found so far are kept, so try again later
server-geocoder-progress = Looking up { NUMBER($count, useGrouping: 1) } { $count ->
        [one] address
       *[other] addresses
    }, one a second
server-geocoder-read = { NUMBER($count, useGrouping: 1) } { $count ->
        [one] address was
       *[other] addresses were
    } located through { $url }, { NUMBER($asked, useGrouping: 1) } of them just now (data © OpenStreetMap contributors).
server-address-unknown = the address { $address } was not found by the geocoder. Correct it, or give its coordinates
server-address-rough = for { $addresses }, the geocoder found only the town or the district, so travel to { $count ->
        [one] it
       *[other] them
    } is rough
server-cache = addresses cannot be kept in { $path } ({ $cause }), so they will be looked up again next time

legs-missing = This needs a leg by road that the day has not fetched, and no estimate stands in for it. Run the command again with --osrm and your server's address; for a saved session, beside --resume.
legs-no-route = The OSRM server finds no route from { $origin } to { $destination }, and this needs that leg. Move their coordinates to roads that join, or leave one out.
legs-not-in-tables = This day holds only the legs that it has needed, and a spreadsheet needs them all. Write it as .json; or, for up to { NUMBER($most, useGrouping: 1) } places, use wsrp convert with --osrm.
legs-too-many = This day has fetched { NUMBER($count, useGrouping: 1) } legs, too many for a file that could be read back. Nothing was written; the saved session keeps them all.
