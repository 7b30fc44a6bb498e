"""Names that would be markup, if they did not stay text."""

EMPLOYEE = "<script>"
CUSTOMER = 'Nguyễn "><img src=x onerror=alert(1)> {{ 7 * 7 }}'
TITLE = "</title><script>alert(2)</script>"
