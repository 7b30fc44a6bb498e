caveat-lead = Not proven:
caveat-body = this answer cannot take all of the day's rules into account.
caveat-no-fault = The plan breaks none of the rules that I can check.
caveat-no-option = I found no change that is enough.
caveat-better = No rule that I can check prevents it: the plan may be improved.
caveat-equal = No rule that I can check prevents it: it is a tie.
caveat-worse = No rule that I can check prevents it, but it is worse.
caveat-banner = No answer is proven: { $caveats }
