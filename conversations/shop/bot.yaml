# A tea shop. The comments say which part of the engine answers. actions.mjs calls the order API.
name: shop
timeout: 30m
greeting: hello
onError: Sorry, I can't reach our order system just now. Please try again in a minute.

rules:
  please: (please|can i|could i|i want to|i'd like to|i would like to)
  tea: (tea|sencha|assam|earl grey|oolong|rooibos)

responses:
  # Phrases cover the whole message. `next` starts a chain.
  - name: cancel-order
    phrases: ['[<please>] (cancel|stop) [my|the|that] order [please]', '[<please>] cancel (it|that) [please]']
    when: vars.status == "being packed"
    say:
      text: Cancel order {{ vars.order }}?
      buttons: [Yes, No]
    next: confirm-cancel

  - name: cannot-cancel
    commands: ['\bcancel\b']
    say: I can cancel an order that is still being packed. Look it up first, as in "order 1002", then say "cancel it".

  # A regex with a named capture, and an action.
  - name: track
    commands: ['\border (?:number |no\.? )?#?(?<id>\d{3,8})\b', '^#?(?<id>\d{4,8})$']
    set: { order: '{{ captures.id }}' }
    action: lookUpOrder
    say: >-
      {% if vars.status %}Order {{ vars.order }} is {{ vars.status }}.
      {%- else %}I can't find order {{ vars.order }}. The sample orders are 1001, 1002 and 1003.{% endif %}

  - name: remove
    commands: ['\b(?:remove|drop|no more|don''t (?:want|like)|do not (?:want|like)) (?:the |any )?(?<tea>sencha|assam|earl grey|oolong|rooibos)\b']
    action: removeFromBasket
    say: &basket '{% if vars.summary %}Your basket: {{ vars.summary }}.{% else %}Your basket is empty.{% endif %}'

  - name: add
    commands:
      - '\b(?:add|buy|take|order|want|like) (?:(?<count>[1-9]\d?|one|two|three|four|five) )?(?:an? |some |the )?(?:tins? of )?(?<tea>sencha|assam|earl grey|oolong|rooibos)\b'
    action: addToBasket
    say:
      text: 'Your basket: {{ vars.summary }}.'
      buttons: [Check out, Show teas]

  - name: basket
    commands: ['\b(basket|cart)\b']
    say: *basket

  - name: check-out
    commands: ['\bcheck ?out\b']
    when: vars.summary
    say:
      text: That is {{ vars.summary }}. Delivery or collection?
      buttons: [Delivery, Collection]
    next: handover

  - name: nothing-to-buy
    commands: ['\bcheck ?out\b']
    say: Your basket is empty. Try "add 2 tins of sencha".

  - name: price
    phrases:
      - how much (is|does|for) [the|a tin of] <tea> [cost]
      - "[what is the|what's the] price of [the] <tea>"
    say: Every tea is £6 for a 100 g tin.

  # A read chain: the same message is read again, by the catalogue.
  - name: show
    commands:
      - '^(?:please )?(?:show|list|browse)\b'
      - '\bwhat (?:\w+ ){0,2}do you (?:sell|have|stock)\b'
      - '\b(?:buy|order) (?:some |a )?(?:green |black )?tea(?:pot)?s?\b'
      - '\b(?:want|like) to (?:order|buy)(?: something)?\W*$'
    read: catalogue

  - name: hello
    commands: ['^(hello|hi|hey|good (morning|afternoon|evening))( there)?\W*$']
    say:
      text: 'Hello {{ client.name | default: "there" }}, welcome to the tea shop!'
      buttons: [Show teas, Where is order 1002?, Help]

  - name: help
    commands: ['^help\W*$', '\b(what can you do|help me)\W*$']
    anywhere: true
    say: |-
      Things to try:
        show me your green teas
        add 2 tins of sencha
        where is order 1002?
        when do you open?
        my parcel arrived broken
        talk to a person

  - name: person
    phrases: ['[<please>] [talk to|speak to|speak with] [a] [real] (human|person|someone|agent) [please|pls|plz]']
    anywhere: true
    say: One moment, I'll get someone from the shop.
    handOff: { wait: 5m, say: Nobody is free just now. You can write to tea@example.com. }

  - name: thanks
    phrases: ['[ok|great] (thanks|thank you|cheers) [a lot|very much]']
    say: { oneOf: [You're welcome., Any time.] }

  - name: bye
    phrases: ['(bye|goodbye|see you)']
    say: Goodbye, and enjoy your tea.

  # Keywords: the outer list is AND, an inner list is OR.
  - name: hours
    keywords: [[open, opening, close, closing], [when, time, times, hours, today, saturday, sunday]]
    say: We are open from nine to six, Monday to Saturday.

  - name: payment
    keywords: [[pay, accept, take], [card, cards, cash, cheque]]
    say: We take cards and cash, on delivery or at the counter.

  # Naive Bayes, trained from examples.csv.
  - name: shipping
    say: Delivery takes two to three working days in the UK and about a week abroad. It is free.

  - name: where-is-it
    say: What is the order number? The sample orders are 1001, 1002 and 1003.

  - name: returns
    say: Send back any unopened tin within 30 days and we will refund it in full.

  - name: damaged
    say: I'm sorry about that. Keep the packaging, and we will replace it free of charge.

  - name: brewing
    say:
      markdown: |-
        Use a teaspoon a cup.

        - **Green tea:** 75 °C for two minutes
        - **Black tea:** boiling water for four

  - name: recommend
    say:
      text: Assam for the morning, sencha for the afternoon, and rooibos, which has no caffeine, for the evening.
      buttons: [Add assam, Add sencha, Add rooibos]

  - name: commandNotFound
    say: Sorry, I don't know about that. Say "help" to see what I can do.

examples: examples.csv

chains:
  catalogue:
    responses:
      - name: teas
        commands: ['\bteas?\b']
        read:
          - name: green
            commands: ['\bgreen\b']
            say: { text: 'Sencha is grassy and fresh, at £6 a tin.', buttons: [Add sencha] }
          - name: black
            commands: ['\bblack\b']
            say: { text: 'Assam is malty and Earl Grey is citrusy, at £6 a tin.', buttons: [Add assam, Add Earl Grey] }
          - name: all-teas
            commands: ['.']
            say:
              text: We have sencha, assam, Earl Grey, oolong and rooibos, at £6 a tin.
              buttons: [Show green teas, Show black teas, What do you recommend?]
      - name: teapots
        commands: ['\b(teapots?|pots?|cups?|mugs?)\b']
        say: Teapots and cups are too fragile to post. Come and see them in the shop.
      - name: commandNotFound
        say: { text: We sell teas and teapots., buttons: [Show teas, Show teapots] }
        next: end

  confirm-cancel:
    responses:
      - name: yes
        commands: ['^(y|yes|yeah|sure|ok)\b']
        action: cancelOrder
        say: Order {{ vars.order }} is cancelled.
      - name: no
        commands: ['^(n|no|nope|keep it)\b']
        say: Order {{ vars.order }} stays as it is.
      - name: commandNotFound
        say:
          text: Shall I cancel order {{ vars.order }}?
          buttons: [Yes, No]

  handover:
    responses:
      - name: delivery
        commands: ['\b(deliver(y|ed)?|post|send)\b']
        say: What is the address?
        next: address
      - name: collection
        commands: ['\b(collect(ion)?|pick (it )?up)\b']
        action: placeOrder
        say: Order {{ vars.order }} will be at the counter in an hour.
      - &not-now
        name: not-now
        commands: ['^(cancel|stop|back|never ?mind)\b']
        say: No problem. Your basket is saved.
      - name: commandNotFound
        say:
          text: Delivery or collection?
          buttons: [Delivery, Collection, Never mind]

  address:
    responses:
      - *not-now
      - name: address
        commands: ['^(?=.*\d)(?<address>.{6,200})$']
        action: placeOrder
        say: Order {{ vars.order }} will go to {{ captures.address }}.
      - name: commandNotFound
        say: I need a house number and a street, or say "never mind".
