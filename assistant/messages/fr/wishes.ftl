## The verdict on a wish, and how the question was read.

possible-better = Rien ne l'empêche : le planning peut être amélioré.
possible-equal = Rien ne l'empêche : cela revient au même.
possible-worse = C'est possible, mais moins bien.
wish-can = { $employee } peut { $action }
wish-already = C'est déjà ce qui est prévu.
wish-already-planned = { $task } est déjà au planning.
wish-done = { $employee } fait { $task } à { $time }, { $position }.
wish-giver = Il faudrait retirer { $task } à { $employee }.
wish-unsettled = Question non tranchée, rien n'est prouvé.
wish-unknown-employee = Je n'ai pas trouvé comment { $employee } pourrait { $action } en l'état, mais il y a trop de possibilités pour toutes les essayer.
wish-unknown-anyone = Je n'ai trouvé personne pour { $action } en l'état, mais il y a trop de possibilités pour toutes les essayer.
wish-of-those-tried = Parmi celles que j'ai essayées : { $cause }
wish-barred = { $employee } n'a pas le droit de faire { $task }.
wish-cannot-employee = { $employee } ne peut pas { $action }{ $scope }.
wish-cannot-anyone = Personne ne peut { $action }{ $scope }.
unqualified-employee-task = { $employee } n'a pas les compétences pour { $task }.
unqualified-employee-undone = { $employee } n'a les compétences pour aucune tâche non planifiée.
unqualified-allowed = Personne n'a à la fois les compétences et le droit de faire { $task }.
unqualified-anyone-task = Personne n'a les compétences pour { $task }.
unqualified-anyone-undone = Personne n'a les compétences pour les tâches non planifiées.
unfit-employee-task = { $task } ne rentre pas dans la tournée { ELIDE("de", $employee) }{ $scope }.
unfit-employee-undone = Aucune tâche non planifiée ne rentre dans la tournée { ELIDE("de", $employee) }{ $scope }.
unfit-anyone-task = { $task } ne rentre dans aucune tournée{ $scope }.
unfit-anyone-undone = Aucune tâche non planifiée ne rentre dans une tournée{ $scope }.
qualified-few-time = Il n'y a { ELIDE("que", $employees) } qui { $count ->
        [one] ait
       *[other] aient
    } les compétences, et le temps manque.
qualified-many-time = { $count } personnes sur { $staff } ont les compétences, mais pas le temps.
qualified-few-other = Il n'y a { ELIDE("que", $employees) } qui { $count ->
        [one] ait
       *[other] aient
    } les compétences.
qualified-many-other = { $count } personnes sur { $staff } ont les compétences.
broken-already = La tournée prévue pour { $employee } enfreint déjà les règles :
broken-supposed = La tournée prévue pour { $employee } enfreindrait les règles :
broken-worse = Sans décaler les autres visites, { $task } ajouterait une anomalie de plus.
wish-harmless = { $task } rentre dans la tournée { ELIDE("de", $employee) } sans ajouter d'anomalie.
wish-harmless-why = Elle n'est bloquée que parce que cette tournée enfreint déjà les règles.
broken-more = et { $count } de plus
broken-mended = Chaque nouvelle tournée proposée pour { $employee } corrige aussi cela.

proof-none = Non prouvé.
proof-verdict = Le verdict est certain.
proof-open-all = Le temps a manqué pour tout essayer : il existe peut-être une meilleure réponse.
proof-open-way = Il n'est pas prouvé que ce soit la meilleure façon de faire : il y a peut-être mieux.
proof-open-options = Les solutions ne sont pas prouvées : une modification plus petite suffit peut-être.
proof-open-fewest = La recherche des modifications les plus douces est terminée elle aussi, mais il en faut peut-être moins : ce point n'est pas prouvé.
proof-open-gentlest = La recherche du plus petit nombre de modifications est terminée elle aussi, mais de plus douces suffisent peut-être : ce point n'est pas prouvé.
proof-hint = Tapez « { $line } » pour y consacrer plus de temps.

action-reorder = faire les mêmes tâches dans un autre ordre
action-do = faire { $task }
action-undone-one = faire une des tâches non planifiées
action-undone-any = faire la moindre tâche non planifiée
action-instead = à la place { ELIDE("de", $task) }
action-own-one = à la place d'une de ses tâches
action-own-any = à la place d'une de ses tâches, quelle qu'elle soit
action-elsewhere = à un autre moment de la tournée
where-home-after = en premier
where-home-before = en dernier
where-after = après { $task }
where-before = avant { $task }
where-right-after = juste après { $task }
where-right-before = juste avant { $task }
where-earlier = plus tôt dans la tournée
where-later = plus tard dans la tournée
when-at = à { $time }
when-from = en commençant à { $time } ou plus tard
when-between = en commençant entre { $first } et { $last }
when-before = en commençant avant { $time }
when-by = en commençant au plus tard à { $time }
scope-order-kept = en gardant l'ordre des autres tâches
scope-reordered = quel que soit l'ordre
echo-of-employee = Question comprise : est-ce { ELIDE("que", $employee) } peut { $action } ?
echo-of-anyone = Question comprise : est-ce que quelqu'un peut { $action } ?
echo-limits = Limites : { $limits }.
echo-keep = ne pas modifier les données { ELIDE("de", $names) }
echo-forbid-window = ne modifier aucun créneau
echo-forbid-duration = ne raccourcir aucune tâche
echo-forbid-shift = ne modifier aucun horaire de travail
echo-forbid-level = ne relever aucune compétence
echo-at-most = ne rien modifier de plus de { $length }
echo-drift = ne décaler aucune visite de plus de { $length }

swap-can = { $employee } et { $other_employee } peuvent échanger { $task } et { $other_task }
swap-cannot = { $employee } et { $other_employee } ne peuvent pas échanger { $task } et { $other_task }, quel que soit l'ordre.
swap-cannot-take = { $employee } ne peut pas prendre { $task }.
swap-unsettled = Question non tranchée.
swap-not-found = Je n'ai pas trouvé comment échanger { $task } et { $other_task } en l'état.
swap-no-option = Aucune modification des créneaux, des durées ou des horaires ne suffit.
swap-echo = Question comprise : est-ce { ELIDE("que", $employee) } peut faire { $other_task } et { $other_employee } faire { $task }, dans n'importe quel ordre ?
