module: ./actions.mjs

tests:
  - name: greets, helps and says goodbye
    steps:
      - { user: Hi!, response: hello, via: command, contains: Hello there }
      - user: good morning
        client: { name: Ada }
        text: Hello Ada, welcome to the tea shop!
        buttons: [Show teas, 'Where is order 1002?', Help]
      - { user: 'what can you do?', matches: ^Things to try }
      - { user: thanks a lot, random: [0], text: You're welcome. }
      - { user: cheers, random: [0.9], text: Any time. }
      - { user: bye, response: bye }

  - name: reads a request again with the catalogue
    steps:
      - { user: show me your green teas, path: [show, teas, green], chain: null }
      - { user: list the black teas, path: [show, teas, black], buttons: [Add assam, Add Earl Grey] }
      - { user: show teas, path: [show, teas, all-teas] }
      - { user: show teapots, path: [show, teapots] }
      - { user: 'what do you sell?', path: [show, commandNotFound], chain: null }

  - name: answers questions by phrase, keywords and examples
    steps:
      - { user: 'How much is the Earl Grey?', response: price, via: phrase }
      - { user: what time do you close, response: hours, classifier: keywords }
      - { user: can I pay by card, response: payment, classifier: keywords }
      - { user: the box turned up crushed, response: damaged, classifier: naive-bayes }
      - { user: how long should it steep, response: brewing, classifier: naive-bayes }
      - { user: i want a refnud, response: returns, classifier: naive-bayes }
      - { user: 'do you ship to Spain?', response: shipping }
      - { user: my parcel is late, response: where-is-it }
      - { user: 'What do you recommend?', response: recommend }

  - name: admits what it does not know
    steps:
      - { user: who published that novel, response: commandNotFound }
      - { user: qwpzmx vvkt, response: commandNotFound }

  - name: tracks an order
    steps:
      - { user: 'where is order #1001?', via: command, text: Order 1001 is on its way. }
      - { user: '9999', contains: I can't find order 9999, vars: { status: null } }
      - user: order 7777
        actions: { lookUpOrder: { set: { status: held at customs } } }
        text: Order 7777 is held at customs.

  - name: apologises when the order API is down
    steps:
      - user: order 1001
        actions: { lookUpOrder: { throws: no connection } }
        via: error
        contains: I can't reach our order system

  - name: hears a hurried call for a person
    steps:
      - { user: human pls, handedOff: true }

  - name: hands off to a person, and takes over if nobody comes
    steps:
      - { user: can i speak to a real person, response: person, handedOff: true }
      - { wait: 5m, contains: Nobody is free }
      - { user: hi, response: hello }

  - name: cancels an order once that is confirmed, and gives help on the way
    steps:
      - { user: order 1002, chain: null }
      - { user: please cancel my order, text: 'Cancel order 1002?', chain: confirm-cancel }
      - { user: hm, text: 'Shall I cancel order 1002?', chain: confirm-cancel }
      - { user: help, response: help, chain: confirm-cancel }
      - { user: yes, chain: null }
      - { user: order 1002, text: Order 1002 is cancelled., chain: null }

  - name: keeps an order after a no, or after half an hour of silence
    steps:
      - user: order 1002
      - user: cancel it
      - { user: no, text: Order 1002 stays as it is. }
      - user: cancel it
      - wait: 31m
      - { user: yes, response: commandNotFound, vars: { status: being packed } }

  - name: does not cancel an order that has left
    steps:
      - user: order 1001
      - { user: cancel it, response: cannot-cancel }

  - name: sells tea for delivery
    steps:
      - { user: add 2 tins of Sencha, text: 'Your basket: 2 × sencha (£12).' }
      - { user: buy assam, text: 'Your basket: 2 × sencha, 1 × assam (£18).' }
      - { user: check out, text: 'That is 2 × sencha, 1 × assam (£18). Delivery or collection?' }
      - { user: Delivery, text: 'What is the address?' }
      - { user: my house, contains: I need a house number, chain: address }
      - { user: 1 Mill Lane, text: Order 1004 will go to 1 Mill Lane. }
      - { user: basket, text: Your basket is empty. }

  - name: sells tea for collection, even if the order book fails at first
    steps:
      - user: add oolong
      - user: check out
      - { user: what, buttons: [Delivery, Collection, Never mind] }
      - { user: Collection, actions: { placeOrder: { throws: no connection } }, error: ERR_HANDLER_FAILED }
      - { user: Collection, text: Order 1004 will be at the counter in an hour., chain: null }

  - name: keeps the basket of someone who backs out
    steps:
      - { user: check out, response: nothing-to-buy }
      - user: add rooibos
      - user: check out
      - { user: never mind, response: not-now, chain: null }
      - user: check out
      - user: Delivery
      - { user: back, response: not-now, chain: null, vars: { basket: { rooibos: 1 } } }
      - { as: someone-else, user: basket, text: Your basket is empty. }

  - name: takes a tea out of the basket
    steps:
      - user: add sencha
      - user: add assam
      - { user: I don’t want sencha, text: 'Your basket: 1 × assam (£6).' }
      - { user: remove the assam, text: Your basket is empty. }
