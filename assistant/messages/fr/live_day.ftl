## News, progress, house rules, and the people to ring.

edit-late = { $employee } a { $length } de retard
edit-finished = { $task } s'est terminée à { $time }
news-edits = Maintenant { ELIDE("que", $edits) } :
news-stays = Cette information reste valable jusqu'à « { try-next-apply } » pour la garder, ou « { try-next-never-mind } » pour l'oublier.
news-lead = Information pas encore appliquée :
news-held = { $edits }. Elle reste valable jusqu'à « { try-next-apply } » ou « { try-next-never-mind } ».
news-left-out = { $edits }. Ce qui précède n'en tient pas compte : tapez « { try-next-apply } » pour la garder, ou « { try-next-never-mind } » pour l'oublier.
news-forgotten = C'est oublié.
news-dropped = Je ne considère plus { ELIDE("que", $edits) }.
news-none = Il n'y a aucune information à oublier, et rien n'a changé.
news-late-start = L'heure n'est pas réglée : j'ai compris que sa journée commence en retard. Si elle est déjà en cours, tapez « { try-next-never-mind } », donnez l'heure, puis signalez de nouveau le retard.
news-first = Tapez d'abord « { try-next-apply } » pour garder l'information, ou « { try-next-never-mind } » pour l'oublier.
risk-list = si rien n'est fait, { $visits }.
risk-late = { $visit } commencerait à { $new } au lieu de { $old }
risk-missed = { risk-late }, et manquerait son créneau
risk-appointment = { $employee } arriverait à { $arrival } à son rendez-vous de { $due }
risk-back-late = { $employee } rentrerait à { $arrival }, après la fin de son service à { $end }
appointment-before-shift = { $employee } garde son rendez-vous ({ $span }), qui commence avant son service.
appointment-after-shift = { $employee } garde son rendez-vous ({ $span }), qui se termine après son service.
appointment-leaves-early = { $employee } doit partir à { $time }, avant le début de son service, pour son rendez-vous ({ $span }).
appointment-back-late = { $employee } ne peut rentrer de son rendez-vous ({ $span }) qu'à { $time }, après la fin de son service.
lunch-dropped = { $employee } n'a plus le temps de déjeuner, et ne prend pas cette pause.
appointments-dropped = { $employee } manque { $count ->
        [one] son rendez-vous
       *[other] ses rendez-vous
    } de { $times }, que personne ne reprend.
show-turned-back = demi-tour
show-held-up = retard

undo-began = Impossible de revenir en arrière : { $employee } a commencé { $task } à { $time }, ce que l'ancien planning ne prévoyait pas.
undo-missed = Impossible de revenir en arrière : { $employee } aurait dû commencer { $task } à { $time }, et cette heure est passée.
undo-gone-on = Impossible de revenir en arrière : { $employee } suit depuis la nouvelle tournée, et ne pourrait plus tenir l'ancienne.
act-unpinned = { $tasks } { $count ->
        [one] n'est plus épinglée
       *[other] ne sont plus épinglées
    }, faute de pouvoir tenir cet engagement.
act-saved-vroom = La journée et le planning sont dans { $path }, sous la forme d'un problème VROOM.

rules-lead = Règles permanentes :
rules-hold = { $limits }. Elles valent pour chaque réponse, jusqu'à ce que vous les leviez.
rules-none = Il n'y a aucune règle permanente.
rules-hint = Pour en fixer une, tapez par exemple « { try-next-set-rule } ».
rules-not-one = Ce n'est pas l'une des règles permanentes : il n'y a rien à lever.
echo-rules = Règles permanentes : { $limits }.

ring-nothing = Rien n'a changé depuis le début de la session.
ring-customers = { $count ->
        [0] aucun client à appeler.
        [one] un client à appeler :
       *[other] { spelled-count } clients à appeler :
    }
ring-time = { $employee } passe à { $new } au lieu de { $old }.
ring-who = { $employee } passe à la place { ELIDE("de", $old_employee) }, toujours à { $new }.
ring-both = { $employee } passe à { $new }, au lieu { ELIDE("de", $old_employee) } à { $old }.
ring-booked = désormais planifiée : { $employee } passe à { $new }.
ring-dropped = personne ne passe à { $old }, et il faut fixer une autre date.
ring-cancelled = Annulation, donc pas d'appel : { $tasks }.
ring-begun = Déjà commencé, donc pas d'appel : { $tasks }.
ring-crew = À dire à l'équipe :
ring-gives-up = ne fait plus { $tasks }
ring-route = fait désormais { $visits }

last-resort-title = Un dernier recours
last-resort-question = L'appliquer quand même ?
last-resort-yes = Oui, l'appliquer
last-resort-no = Non, laisser le planning tel quel
top-news = info à appliquer
