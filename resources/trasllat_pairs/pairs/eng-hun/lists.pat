# Classes of English words that the patterns ask about. Model-written.
format 1

# Their equivalents say "on" where English says "in" or "at": az egyetemen, a héten.
list surfaces: university station airport square street road market post "post office" island floor field
  meeting conference concert party exhibition festival match game election lesson course exam wedding funeral
  week weekend summer winter place area territory world page side level list picture photo map internet
  beach coast mountain farm yard border event race trial hearing ceremony tournament championship workplace
  language way line point stage scene site earth north south east west countryside holiday trip platform
  "press conference" "railway station" hungary budapest interview lecture pitch track court corner end beginning
list enclosures: school office hospital shop store restaurant hotel church cinema theatre library park city town
  village house room kitchen garden bank museum country bed prison centre center forest pub bar cafe building
  state court supermarket pool zoo bathroom bedroom college parliament fridge flat apartment
list people: man woman child boy girl person people friend mother father sister brother son daughter teacher doctor
  student police president minister family parent wife husband player worker leader member officer neighbour
  government company boss customer victim voter fan reporter grandmother grandfather colleague girlfriend boyfriend uncle aunt
  cousin baby kid guest lady guy nurse driver dentist mum mom dad grandparent neighbor
list days: monday tuesday wednesday thursday friday saturday
list months: january february march april may june july august september october november december
list periods: second minute hour day week month year decade century time while night
list day-parts: morning afternoon evening night
list measures: cup glass bottle piece slice kilo kilogram litre liter box bag pair bowl spoon ton pound loaf
list vehicles: bus train car plane bike bicycle taxi tram boat ship
list titles: president minister "prime minister" senator judge professor doctor secretary governor mayor king
  queen prince princess captain chairman director spokesman spokeswoman leader coach general officer chief
# As the first part of a compound, these become adjectives in -i: választási kampány.
list relational: election government state city school police court security health market business family
  summer winter university hospital world community trade defence defense economy emergency senate
  parliament office industry border sea church morning evening weekend party research education transport
  safety development investment production management insurance construction
list currencies: "$" "£" "€"

list motion-verbs: go come travel move return run walk fly drive arrive bring take send put carry throw fall
  jump hurry lead ride climb invite "go back" "come back" "get back" "go out"
list saying: say tell add explain write report ask note claim warn reply state continue admit insist argue
  announce confirm suggest
list thinking: say think believe claim write feel suggest hear mean
list knowing: know hope see tell add explain report note warn admit insist argue announce confirm show
  understand realize realise find remember promise agree decide expect fear reveal ensure suppose guess ask wonder
  state learn forget notice prove deny
list catenative: want try begin start like love hate learn forget continue plan hope intend wish refuse prefer
  seem appear dare attempt
list liking: like love hate prefer enjoy adore
list giving: give send show tell offer bring buy write teach lend sell pay owe promise hand
list objectless: go come arrive live sit happen rain exist fall smile laugh
list lasting: be have live know work wait study teach love own want
list placing: put go travel move send throw hide
list machines: phone computer laptop machine printer television tv radio lift elevator internet camera car engine
  heating clock watch battery light lamp fridge "washing machine" "mobile phone" app program system it this that
list institutions: cinema theatre theater hospital church school bed prison
list pastimes: shop swim fish ski run dance hike camp walk skate
list paired: hand eye foot leg ear tooth shoe knee arm shoulder lip
list political: political democratic republican conservative liberal
list linking: seem look appear sound
list facts: answer truth this that nothing everything something anything name number address reason result price way rule word time
  password date
