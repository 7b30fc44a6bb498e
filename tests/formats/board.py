"""A small export of jobs, and what to ask of one that was loaded."""

BOARD = """\
Job #,Date,Technician,Start time,Duration,Customer,Phone,Lat,Lng,Priority,Status
11,2027-05-11,Ada Oak,9:00 AM,60,Ms Ash,555-0140,51.51,-0.12,High,Scheduled
12,2027-05-11,Ben Roe,10:00 AM,45,Mr Elm,555-0141,51.52,-0.10,Normal,Cancelled by customer
13,2027-05-11,Ada Oak,1:00 PM,90,Ms Yew,555-0142,51.53,-0.11,Low,Completed
14,2027-05-11,,11:00 AM,30,Mr Fir,555-0143,51.50,-0.13,,New
15,2027-05-12,Cy Poe,9:00 AM,60,Ms Box,555-0144,51.54,-0.14,Low,Scheduled
"""
DAY = {"date": "2027-05-11"}


def starts(loaded):
    return {route.employee: route.starts for route in loaded.plan.routes}


def ids(loaded):
    return [task.id for task in loaded.day.tasks]


def told(loaded):
    return "\n".join(loaded.notes)
