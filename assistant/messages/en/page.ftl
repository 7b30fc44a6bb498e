page-timeline = Timeline
page-map = Map
page-undone = Undone tasks
page-find = Find a person, a task or a customer
page-none-found = Nothing holds those words.
page-day = Day { $day }
page-dated-day = Day { $day }, { $date } (UTC)
page-legend = { $kind ->
        [task] visit
        [trip] travel
        [break] break
        [appointment] appointment
        [shift] shift
        [home] start
       *[undone] undone task
    }
page-open-a-lane = Select a line for its times and customers.
page-lunch = Lunch
page-break = Break
page-appointment = Appointment
page-idle = No task.
page-absent = Absent.
page-straight-lines = Lines join the stops, and are not the roads.
page-not-on-the-map = { $count ->
        [one] One task has no coordinates, and is not shown.
       *[other] { $count } tasks have no coordinates, and are not shown.
    }
page-no-map = There is no map, since the day's tasks have no coordinates.
page-km = { $km } km

web-needs-extra = wsrp serve needs the extra "web". In the project's folder, run: pip install ".[web]"
web-port-taken = Port { $port } cannot be used: { $cause }. Choose another with --port, or name none.
web-serving = The chat is at this link, on this computer alone. Whoever has the link can use it. Ctrl-C stops it.
web-refused = Open the whole link that wsrp serve printed.
web-opening = Opening the chat…
web-closed = The chat has ended.
web-reopen = Open it again
